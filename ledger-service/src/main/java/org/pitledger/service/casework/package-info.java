/** What exceptions, disputes and corrections share: who may work them, their ids, and what people may type. */
@NullMarked
package org.pitledger.service.casework;

import org.jspecify.annotations.NullMarked;
