/** Compares Rubric's results with Vault's own, which its listings hold. */
@Internal
@NullMarked
package org.rubric.toolkit.run.reconcile;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
