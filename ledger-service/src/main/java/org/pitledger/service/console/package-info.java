/** The pages that people use, one package for each desk. */
@NullMarked
package org.pitledger.service.console;

import org.jspecify.annotations.NullMarked;
