/** What exceptions, disputes and corrections share: who may work them, and their ids. */
@NullMarked
package org.pitledger.service.corrections.cases;

import org.jspecify.annotations.NullMarked;
