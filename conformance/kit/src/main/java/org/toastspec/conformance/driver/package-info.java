/**
 * What an implementation must offer to be tested against the spec: a {@link
 * org.toastspec.conformance.driver.Driver}. Every name here is the spec's.
 */
@NullMarked
package org.toastspec.conformance.driver;

import org.jspecify.annotations.NullMarked;
