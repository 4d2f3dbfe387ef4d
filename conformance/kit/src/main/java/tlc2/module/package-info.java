/** Code that runs inside TLC, which looks for a module's Java operators in this package. */
@NullMarked
package tlc2.module;

import org.jspecify.annotations.NullMarked;
