/** From runs of TLC and replays to verdicts, and from verdicts to a pass or a failure. */
@NullMarked
package org.toastspec.conformance.verdict;

import org.jspecify.annotations.NullMarked;
