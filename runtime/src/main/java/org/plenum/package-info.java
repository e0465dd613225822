/** Where a program starts: {@link org.plenum.Catalogues} reads and checks catalogues in any format that Plenum knows. */
package org.plenum;
