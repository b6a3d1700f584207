/** What every route shares: who is calling, who may call, and how a failure is told. */
@NullMarked
package org.pitledger.service.platform.web;

import org.jspecify.annotations.NullMarked;
