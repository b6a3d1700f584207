/** HTTP for every route: who may call it, JSON bodies, and the status that each refusal gets. */
@NullMarked
package org.pitledger.service.platform.web;

import org.jspecify.annotations.NullMarked;
