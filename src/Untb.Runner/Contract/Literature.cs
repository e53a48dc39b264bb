namespace Untb.Runner.Contract;

/// <summary>The works that a methods paragraph may cite, as "Ewens 1972" or "Ewens (1972)".</summary>
internal static class Literature
{
    private static readonly (string Authors, int Year, string Reference)[] Works =
    [
        (
            "Al Hammal et al.",
            2015,
            "Al Hammal O, Alonso D, Etienne RS, Cornell SJ (2015). "
                + "When can species abundance data reveal non-neutrality? "
                + "PLoS Computational Biology 11: e1004134."
        ),
        (
            "Alonso and McKane",
            2004,
            "Alonso D, McKane AJ (2004). "
                + "Sampling Hubbell's neutral theory of biodiversity. "
                + "Ecology Letters 7: 901–910."
        ),
        (
            "Benjamini and Hochberg",
            1995,
            "Benjamini Y, Hochberg Y (1995). "
                + "Controlling the false discovery rate: a practical and powerful approach to multiple testing. "
                + "Journal of the Royal Statistical Society B 57: 289–300."
        ),
        (
            "Brown et al.",
            2001,
            "Brown LD, Cai TT, DasGupta A (2001). "
                + "Interval estimation for a binomial proportion. "
                + "Statistical Science 16: 101–133."
        ),
        (
            "Bulmer",
            1974,
            "Bulmer MG (1974). "
                + "On fitting the Poisson lognormal distribution to species-abundance data. "
                + "Biometrics 30: 101–110."
        ),
        (
            "Chao and Jost",
            2012,
            "Chao A, Jost L (2012). "
                + "Coverage-based rarefaction and extrapolation: standardizing samples by completeness rather than "
                + "size. Ecology 93: 2533–2547."
        ),
        (
            "Dewdney",
            2000,
            "Dewdney AK (2000). "
                + "A dynamical model of communities and a new species-abundance distribution. "
                + "Biological Bulletin 198: 152–165."
        ),
        (
            "Etienne",
            2005,
            "Etienne RS (2005). A new sampling formula for neutral biodiversity. Ecology Letters 8: 253–260."
        ),
        (
            "Etienne",
            2007,
            "Etienne RS (2007). "
                + "A neutral sampling formula for multiple samples and an 'exact' test of neutrality. "
                + "Ecology Letters 10: 608–618."
        ),
        (
            "Etienne",
            2009,
            "Etienne RS (2009). "
                + "Maximum likelihood estimation of neutral model parameters for multiple samples with different "
                + "degrees of dispersal limitation. "
                + "Journal of Theoretical Biology 257: 510–514."
        ),
        (
            "Ewens",
            1972,
            "Ewens WJ (1972). "
                + "The sampling theory of selectively neutral alleles. "
                + "Theoretical Population Biology 3: 87–112."
        ),
        (
            "Fisher et al.",
            1943,
            "Fisher RA, Corbet AS, Williams CB (1943). "
                + "The relation between the number of species and the number of individuals in a random sample of"
                + " an animal population. "
                + "Journal of Animal Ecology 12: 42–58."
        ),
        (
            "Haegeman and Loreau",
            2011,
            "Haegeman B, Loreau M (2011). "
                + "A mathematical synthesis of niche and neutral theories in community ecology. "
                + "Journal of Theoretical Biology 269: 150–165."
        ),
        (
            "Hankin",
            2007,
            "Hankin RKS (2007). "
                + "Introducing untb, an R package for simulating ecological drift under the unified neutral"
                + " theory of biodiversity. "
                + "Journal of Statistical Software 22(12)."
        ),
        (
            "Hill",
            1973,
            "Hill MO (1973). Diversity and evenness: a unifying notation and its consequences. Ecology 54: 427–432."
        ),
        (
            "Hubbell",
            2001,
            "Hubbell SP (2001). "
                + "The Unified Neutral Theory of Biodiversity and Biogeography. "
                + "Princeton University Press."
        ),
        (
            "Hurlbert",
            1971,
            "Hurlbert SH (1971). "
                + "The nonconcept of species diversity: a critique and alternative parameters. "
                + "Ecology 52: 577–586."
        ),
        (
            "Munoz et al.",
            2008,
            "Munoz F, Couteron P, Ramesh BR (2008). "
                + "Beta diversity in spatially implicit neutral models: a new way to assess species migration. "
                + "American Naturalist 172: 116–127."
        ),
        (
            "Pigolotti and Cencini",
            2013,
            "Pigolotti S, Cencini M (2013). "
                + "Species abundances and lifetimes: from neutral to niche-stabilized communities. "
                + "Journal of Theoretical Biology 338: 1–8."
        ),
        ("Preston", 1948, "Preston FW (1948). The commonness, and rarity, of species. Ecology 29: 254–283."),
        (
            "Sloan et al.",
            2006,
            "Sloan WT, Lunn M, Woodcock S, Head IM, Nee S, Curtis TP (2006). "
                + "Quantifying the roles of immigration and chance in shaping prokaryote community structure. "
                + "Environmental Microbiology 8: 732–740."
        ),
        (
            "Volkov et al.",
            2003,
            "Volkov I, Banavar JR, Hubbell SP, Maritan A (2003). "
                + "Neutral theory and relative species abundance in ecology. "
                + "Nature 424: 1035–1037."
        ),
        ("Watterson", 1978, "Watterson GA (1978). The homozygosity test of neutrality. Genetics 88: 405–417."),
    ];

    /// <summary>The references for a text, in alphabetical order.</summary>
    public static IEnumerable<string> CitedIn(string text) =>
        Works
            .Where(work =>
                text.Contains($"{work.Authors} {work.Year}") || text.Contains($"{work.Authors} ({work.Year})")
            )
            .Select(work => work.Reference);
}
