/**
 * The one list of tables and games. {@link NameResolver} turns what a person wrote into an id on it, or into a
 * question. Events from table systems never pass through it: their ids are exact, and join the list as they are.
 */
@NullMarked
package org.pitledger.service.names;

import org.jspecify.annotations.NullMarked;
