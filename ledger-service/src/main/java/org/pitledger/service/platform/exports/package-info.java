/** Reports as CSV and XLSX files that an accountant can use as they are. */
@NullMarked
package org.pitledger.service.platform.exports;

import org.jspecify.annotations.NullMarked;
