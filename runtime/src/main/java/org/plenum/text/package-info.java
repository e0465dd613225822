/** Text as people save and type it: encodings, line ends and numbers, the same in every locale. */
package org.plenum.text;
