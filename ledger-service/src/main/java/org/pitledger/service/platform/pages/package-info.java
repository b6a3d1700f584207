/** What every page shares: its frame, its forms, and how amounts, times and failures are shown. */
@NullMarked
package org.pitledger.service.platform.pages;

import org.jspecify.annotations.NullMarked;
