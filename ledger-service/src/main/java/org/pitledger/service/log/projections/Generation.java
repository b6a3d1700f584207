package org.pitledger.service.log.projections;

/**
 * One build of a projection's tables.
 *
 * @param layout a digest of the definition from which they were made
 * @param asOf how many entries of the log its rows cover
 */
record Generation(String name, long generation, String layout, String state, long asOf) {

    /** The name of both its schema and its processor. */
    String id() {
        return name + "_" + generation;
    }

    String quotedSchema() {
        return '"' + id().replace("\"", "\"\"") + '"';
    }

    boolean isBuilding() {
        return state.equals("building");
    }
}
