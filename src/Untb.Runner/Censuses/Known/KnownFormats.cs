using System.Text.RegularExpressions;

namespace Untb.Runner.Censuses;

/// <summary>The formats that are told by their header, the most particular first.</summary>
internal static partial class KnownFormats
{
    public const string DarwinCore = "Darwin Core";

    private const string DarwinCoreTerms =
        "occurrenceid|occurrencestatus|individualcount|organismquantity|basisofrecord|gbifid";

    private static readonly KnownFormat[] All =
    [
        new(
            "eBird",
            "scientificname",
            "observationcount|count",
            "taxonomicorder|globaluniqueidentifier",
            "samplingeventidentifier|submissionid"
        )
        {
            Species = ["scientificname"],
            Count = "observationcount|count",
            Questions =
            [
                new("observationcount|count", "!=X", "were seen but not counted"),
                new("category", "!=spuh|slash|hybrid", "are not identified to one species"),
            ],
        },
        new(
            "BioTIME",
            "abundance|sumallrawdataabundance",
            "biomass|sumallrawdatabiomass",
            "validname|genusspecies|sampledesc"
        )
        {
            Species = ["validname", "genusspecies", "genus+species", "idspecies"],
            Count = "abundance|sumallrawdataabundance|biomass|sumallrawdatabiomass",
            Questions = [new("studyid", null, "are from different studies")],
        },
        new("NEON", "taxonid", "plotid|siteid|namedlocation", "domainid|namedlocation|pointcountminute|clustersize")
        {
            Species = ["taxonid", "scientificname"],
            Count = "clustersize|estimatedtotalcount|individualcount|percentcover",
            Day = "collectdate|startdate|enddate|date",
            BlankIsPresent = true,
            Filters = [new("targettaxapresent", "!=N", "record that nothing was seen")],
            Questions =
            [
                new("recapture", "!=Y", "are recaptures"),
                new("sampletype", "!=vert bycatch herp|vert bycatch mam|invert bycatch", "are bycatch"),
            ],
        },
        new("FIA", "spcd", "pltcn|statuscd|treecount")
        {
            Species = ["spcd"],
            Count = "treecount",
            Sites = ["pltcn"],
            Questions = [new("statuscd", "=1", "are not live trees")],
        },
        new("the Breeding Bird Survey", "aou", "speciestotal")
        {
            Species = ["aou"],
            Count = "speciestotal",
            Sites = ["statenum", "route", "year"],
        },
        new("the Breeding Bird Survey, by stop", "aou", "stop1", "stop2")
        {
            Species = ["aou"],
            Amounts = field => Stop().IsMatch(field.Word),
            Sites = ["statenum", "route", "year"],
        },
        new("ForestGEO", "sp|mnemonic|spcode|latin", "dbh", "treeid|stemid|gx|px")
        {
            Species = ["sp", "mnemonic", "spcode", "latin"],
            Questions =
            [
                new(
                    "status|dfstatus",
                    "!=D|P|M|G|dead|prior|missing|stem dead|gone|stem_gone|broken below",
                    "are dead, missing or not yet recruited"
                ),
                new("plotcensusnumber|census", null, "are from different censuses"),
            ],
        },
        new(DarwinCore, "scientificname|specificepithet", DarwinCoreTerms)
        {
            // GBIF's `species` joins synonyms and subspecies, and has no authors' names.
            Species = ["species", "scientificname", "genus+specificepithet", "taxonid"],
            Count = "individualcount|organismquantity",
            BlankIsPresent = true,
            Filters = [new("occurrencestatus", "!=absent|ausente|notDetected", "record an absence")],
            Questions = [new("organismquantitytype", null, "give their quantity in different units")],
        },
        new("Bracken", "name", "taxonomyid", "newestreads") { Species = ["name"], Count = "newestreads" },
        new("Bracken, combined", "name", "taxonomyid", "taxonomylvl")
        {
            Also = columns => columns.All.Any(field => field.Name.EndsWith("_num", StringComparison.Ordinal)),
            Layout = Layout.SpeciesRows,
            Species = ["name"],
            Amounts = field => field.Name.EndsWith("_num", StringComparison.Ordinal),
        },
        new("a Kraken report", "cladereads|reads", "directreads|taxreads", "rank", "taxid")
        {
            Species = ["name", "taxname"],
            Count = "cladereads|reads",
            Filters = [new("rank", "=S|species", "repeat the species' reads at other ranks")],
        },
        new("MetaPhlAn", "cladename", "relativeabundance")
        {
            Species = ["cladename"],
            Count = "estimatednumberofreadsfromtheclade|relativeabundance",
        },
        new("MetaPhlAn, merged", "cladename") { Layout = Layout.SpeciesRows, Species = ["cladename"] },
        new("mothur", "label", "group", "numotus|numasvs")
        {
            Layout = Layout.SiteRows,
            Sites = ["group"],
            Amounts = field => field.Word is not ("label" or "group" or "numotus" or "numasvs"),
            Questions = [new("label", null, "hold the same reads under different labels")],
        },
        new("a compressed mothur count table, all groups together", "representativesequence", "total")
        {
            // Its cells are pairs such as 2,17, in no fixed column.
            Also = columns => columns.All.Any(field => field.Profile.Fractions > 0),
            Species = ["representativesequence"],
            Count = "total",
        },
        new("a mothur count table", "representativesequence", "total")
        {
            Layout = Layout.SpeciesRows,
            Species = ["representativesequence"],
        },
        new("QIIME", "otuid|featureid")
        {
            Also = columns => columns.All[0].Name.StartsWith('#'),
            Layout = Layout.SpeciesRows,
            Species = ["otuid", "featureid"],
        },
        new("QIIME 2's bar plot", "index")
        {
            Also = columns => columns.All[0].Word == "index" && columns.All.Count(IsLineage) > 1,
            Layout = Layout.SiteRows,
            Sites = ["index"],
            Amounts = IsLineage,
        },
        new("a vector from R")
        {
            // Other numbers for names may be the abundances of a spectrum.
            Also = columns =>
                columns.All is [{ Name: "" } names, { Name: "x", IsNumeric: true }]
                && (!names.IsNumeric || names.Profile is { CountsUp: true, Least: 1 }),
            Layout = Layout.SpeciesRows,
            Amounts = field => field.Name.Length > 0,
        },
        new("DADA2")
        {
            Also = columns => columns.All.Count(field => Names.IsSequence(field.Name)) > 1,
            Layout = Layout.SiteRows,
            Amounts = field => Names.IsSequence(field.Name),
        },
    ];

    public static KnownFormat? Match(Columns columns) => Array.Find(All, format => format.Matches(columns));

    private static bool IsLineage(Field field) =>
        field.Name.Contains("__", StringComparison.Ordinal)
        || field.Name.Split(';')[0] is "Unassigned" or "Bacteria" or "Archaea" or "Eukaryota";

    [GeneratedRegex(@"^stop\d+$")]
    private static partial Regex Stop();
}
