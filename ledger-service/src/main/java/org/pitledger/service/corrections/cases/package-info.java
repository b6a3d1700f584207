/** What exceptions, disputes and corrections share: who may work them, their ids, and what people may type. */
@NullMarked
package org.pitledger.service.corrections.cases;

import org.jspecify.annotations.NullMarked;
