package org.taktline.io;

import java.util.List;

/**
 * How a file's task table would be read. Pass changed roles to {@link ReadOptions#withColumns}.
 *
 * @param sheets the names of a workbook's sheets; empty for text
 * @param sheet the sheet that is shown; empty for text
 * @param headerRow the header's row number, from 1, or 0 if the table has none
 * @param headers each column's header
 * @param roles each column's role, such as {@code time} or {@code time:A}; empty for a remark
 * @param rows the first rows below the header, each with a text for every column
 * @param rowCount the number of all rows below the header
 * @param doubts why the roles could not be settled; empty if they could
 */
public record TablePreview(
    List<String> sheets,
    String sheet,
    int headerRow,
    List<String> headers,
    List<String> roles,
    List<List<String>> rows,
    int rowCount,
    List<String> doubts) {}
