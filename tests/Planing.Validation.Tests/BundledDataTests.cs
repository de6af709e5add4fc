using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

public class BundledDataTests
{
    private static readonly List<Dataset> Shufords =
    [
        .. Dataset.Bundled.Where(dataset => dataset.Id.StartsWith("shuford-", StringComparison.Ordinal)),
    ];

    [Fact]
    public void NothingIsUnexplainedAfterErrata()
    {
        Assert.Equal(208, Shufords.Sum(dataset => dataset.RowCount));
        Assert.All(Dataset.Bundled, dataset => Assert.Empty(Audit.Findings(dataset)));
    }

    /// <summary>Bundled tables skip the search for a layout and the review, so both are done here instead.</summary>
    [Fact]
    public void TheFullReaderFindsTheSameInEveryBundledTable() =>
        Assert.All(Dataset.Bundled.Where(dataset => dataset.RowCount > 0), bundled =>
        {
            Source? Part(string name) => Bundle.Open($"data/{bundled.Id}/{name}");
            static IEnumerable<object> Cells(Table table) =>
                table.Columns.Select(data => (object)(data.Column.Name, data.Column.Field, data.Column.Scale, string.Join(' ', data.Values), string.Join(' ', data.Decimals)));

            var full = new DatasetLoader().Assemble(bundled.Id, Part("dataset.json"), Part("measurements.csv"), Part("errata.csv"), Origin.Bundled);
            Assert.Equal(Cells(full.Table), Cells(bundled.Table));
            Assert.Equal(full.Table.Lines, bundled.Table.Lines);
            Assert.Equal(full.Table.Remarks, bundled.Table.Remarks);
            Assert.Equal((full.Hash, full.Table.HasTrimLabels), (bundled.Hash, bundled.Table.HasTrimLabels));
        });

    /// <summary>So no bundled erratum rests on a theory of lift, or on taste.</summary>
    [Fact]
    public void TheChecksAloneGiveEveryErratum() =>
        Assert.All(Dataset.Bundled, dataset =>
            Assert.Equal(
                dataset.Errata.Select(erratum => erratum with { Evidence = "" }),
                Audit
                    .Findings(dataset.WithoutErrata())
                    .SelectMany(finding => finding.Errata)
                    .Select(erratum => erratum with { Evidence = "" })
            )
        );

    [Theory]
    [InlineData("shuford-1a", 5, "cl_beam", "0.582")]
    [InlineData("shuford-1a", 45, "cl_area", "0.520")]
    [InlineData("shuford-1a", 51, "cl_area", "quarantine")]
    [InlineData("shuford-1a", 60, "cl_area", "quarantine")]
    [InlineData("shuford-1c", 1, "lm_b", "1.59")]
    [InlineData("shuford-1f", 11, "lm_b", "quarantine")]
    [InlineData("shuford-1f", 15, "lm_b", "quarantine")]
    public void TheChecksFindTheKnownDamage(string id, int row, string column, string verdict) =>
        Assert.Contains(
            (row, column, verdict),
            Audit
                .Findings(Dataset.Load(id).WithoutErrata())
                .SelectMany(finding => finding.Errata)
                .Select(erratum => (erratum.Row, erratum.Column, erratum.Corrected))
        );

    [Theory]
    [InlineData("shuford-1a", "12: 1–7; 15: 8–14; 18: 15–23; 21: 24–32; 24: 33–44; 30: 45–54; 34: 55–60", "43–44, 52–53")]
    [InlineData("shuford-1b", "12: 1–7; 18: 8–13", "")]
    [InlineData("shuford-1c", "12: 1–5", "")]
    [InlineData("shuford-1d", "8: 1–7; 12: 8–11; 18: 12–15", "")]
    [InlineData("shuford-1e", "12: 1–7; 18: 8–14", "")]
    [InlineData("shuford-1f", "8: 1–7; 12: 8–15; 18: 16–22", "")]
    [InlineData("shuford-2", "12: 1–8; 18: 9–15; 24: 16–25; 30: 26–33; 34: 34–40", "23–25")]
    [InlineData("shuford-3", "12: 1–7; 18: 8–14; 24: 15–25; 30: 26–32; 34: 33–39", "23–25")]
    [InlineData("chambliss-boyd-20", "2: 1–2; 4: 3–9; 6: 10–11", "1, 10–11")]
    public void TrimsAndBuoyantRowsAreAsDerived(string id, string trims, string buoyant)
    {
        var dataset = Dataset.Load(id);
        Assert.Equal(
            trims,
            string.Join(
                "; ",
                dataset
                    .Table.Find(Field.Trim)!
                    .Values.Index()
                    .GroupBy(row => row.Item, row => row.Index + 1)
                    .Select(trim => $"{trim.Key}: {Words.Runs(trim)}")
            )
        );
        Assert.Equal(buoyant, Words.Runs(Screen.Run(dataset).Where(point => point.Status == Status.Buoyant).Select(point => point.Row)));
    }

    [Theory]
    [InlineData("2,cl_area,0.0887,0.08,typo", "no longer matches")]
    [InlineData("9,cl_area,0.0837,0.08,typo", "past the last row")]
    [InlineData("2,cd_area,0.0837,0.08,typo", "Choose from")]
    [InlineData("2,cl_area,0.0837,drop,typo", "'quarantine'")]
    [InlineData("2,cl_area,0.0837,0.08,typo\n2,cl_area,0.08,0.09,again", "already has")]
    public void AnErratumThatDoesNotFitIsAnError(string lines, string message) =>
        AssertRefused(() => Data(Clean, errata: $"row,column,printed,corrected,evidence\n{lines}"), "errata.csv, line", message);

    [Fact]
    public void AQuarantinedQuantityDoesNotComeBackThroughAnotherColumn()
    {
        var point = Screen
            .Run(
                Data(
                    "trim,cv,lm_b,cl_area,cl_beam,lcp_lm\n8,18,2,0.1,0.3,0.7",
                    errata: "row,column,printed,corrected,evidence\n1,cl_area,0.1,quarantine,they disagree"
                )
            )
            .Single();
        Assert.Equal((Status.Pure, double.NaN, 0.7), (point.Status, point.Measured.Lift, point.Measured.CenterOfPressure));
    }

    [Theory]
    [InlineData("sottorf", "shuford")]
    [InlineData("sambraus", "shuford")]
    [InlineData("weinstein-kapryan", "shuford")]
    [InlineData("winter", "weinig")]
    public void AnAwaitedDatasetIsScoredOnceItHasRows(string id, string model)
    {
        using var folder = new TempFolder();
        folder.Write($"{id}/dataset.json", File.ReadAllText(Repository.Path($"data/{id}/dataset.json")));
        Assert.Empty(Pipeline.Run([Dataset.Load(folder[id])], ModelCatalog.All).Scores);

        // Stand-in rows, for this test only.
        folder.Write($"{id}/measurements.csv", Clean);
        Assert.Equal(6, Pipeline.Run([Dataset.Load(folder[id])], ModelCatalog.All).Scores.Single(score => score.Model == model).Count);
    }

    [Fact]
    public void EveryDatasetWithRowsSaysWhereTheyAreFrom() =>
        Assert.All(Dataset.Bundled.Where(dataset => dataset.RowCount > 0).Select(dataset => dataset.Descriptor), about =>
            Assert.All([about.Title, about.Citation, about.Credit, about.Grade], Assert.NotNull)
        );

    [Fact]
    public void DryChinesAreToldFromMeasuredOrEstimatedLengths()
    {
        // At 4° and 20°, tan β/(2π·tan τ) = 0.83.
        var points = Screen.Run(
            Data(
                "trim,cv,lm_b,lc_b,lk_b,cl_area\n4,18,0.82,,,0.04\n4,18,0.84,,,0.04\n4,18,1,0,2,0.04",
                Descriptor.None with
                {
                    DeadriseDeg = 20,
                }
            )
        );
        Assert.Equal([Status.ChinesDry, Status.Pure, Status.ChinesDry], points.Select(point => point.Status));
    }
}
