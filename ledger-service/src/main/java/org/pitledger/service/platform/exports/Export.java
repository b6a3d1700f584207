package org.pitledger.service.platform.exports;

import java.util.List;

/**
 * What a file is to hold. A workbook has a worksheet for each grid; a CSV file holds only the first grid's header and
 * rows.
 *
 * @param name the file's name, without its ending
 * @param asOf how many entries of the log its figures cover
 */
public record Export(String name, long asOf, List<Grid> grids) {}
