package org.aqualife.overlay.lab.report;

/**
 * What a paper says, beside what was measured.
 *
 * @param source such as "Figure 7"
 */
public record Claim(String source, String claimed, String measured, boolean holds) {}
