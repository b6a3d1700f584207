/** Users, tokens, sessions and sign-in: who a caller is, and whether they may use a route. */
@NullMarked
package org.pitledger.service.access;

import org.jspecify.annotations.NullMarked;
