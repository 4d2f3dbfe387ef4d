/**
 * What an app did, in a few lines. Package {@code text} reads and writes them, {@code play} runs
 * them on a device, and {@code print} says what happened.
 */
@NullMarked
package org.toastspec.conformance.scenario;

import org.jspecify.annotations.NullMarked;
