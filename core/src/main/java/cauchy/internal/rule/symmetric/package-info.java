/** Rules with a few nodes in opposite pairs (Saha, Hota and Mohanty, 2022 and 2023; Acharya, Acharya and Sahoo, 2014). */
@NullMarked
package cauchy.internal.rule.symmetric;

import org.jspecify.annotations.NullMarked;
