/** What runs and monitors the whole service: the command line, the demo, the gauges and the admin's pages. */
@NullMarked
package org.pitledger.service.app;

import org.jspecify.annotations.NullMarked;
