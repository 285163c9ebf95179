/** What tests and explanations need of each kind of rule file: its rules, and a way to run them on data that a test gives. */
@NullMarked
package org.rubric.launcher.harness;

import org.jspecify.annotations.NullMarked;
