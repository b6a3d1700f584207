/** Table sheets: one shift a row, read as people really save them. */
@NullMarked
package org.pitledger.service.accounting.sheets;

import org.jspecify.annotations.NullMarked;
