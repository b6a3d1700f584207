/** An admin's pages: users, tokens, postings, the property's settings and the projections. */
@NullMarked
package org.pitledger.service.app.admin;

import org.jspecify.annotations.NullMarked;
