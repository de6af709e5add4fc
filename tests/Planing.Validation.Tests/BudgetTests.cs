using Planing.Validation.Drift;
using Planing.Validation.Statistics;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

[Trait("Part", "Gate")]
public class BudgetTests
{
    private const string Header = "dataset,status,quantity,model,max_rms\n";

    [Theory]
    [InlineData("0.02", 0.02)]
    [InlineData("2%", 0.02)]
    [InlineData("2 %", 0.02)]
    [InlineData("\"2,5%\"", 0.025)]
    [InlineData("0", 0)]
    [InlineData("2", 2)]
    public void ABudgetIsAFractionUnlessItHasAPercentSign(string written, double limit) => Assert.Equal(limit, Read(written).MaxRms);

    [Theory]
    [InlineData("")]
    [InlineData("%")]
    [InlineData("2%%")]
    [InlineData("-2%")]
    [InlineData("-0.02")]
    [InlineData("2kn")]
    [InlineData("NaN")]
    public void AnythingElseIsRefusedWithAnExample(string written) =>
        AssertRefused(() => Read(written), "budgets.csv, line 2, column 5 ('max_rms')", "such as 3%");

    [Theory]
    [InlineData("tank,clean,cl_area,cfd,1%", "column 2", "pure")]
    [InlineData("tank,pure,lift,cfd,1%", "column 3", "cl_area")]
    public void AnUnknownStatusOrQuantityIsRefusedWithTheChoices(string line, string column, string choice) =>
        AssertRefused(() => Budget.Read(Text(Header + line)), column, "is unknown", choice);

    [Fact]
    public void ABudgetIsMetUpToItsLimit()
    {
        Assert.Null(Read("25%").Breach([Scored(0.25)]));
        Assert.Equal("tank pure, budget and RMS: 0.02 → 0.03", Read("2%").Breach([Scored(0.03)])!.Detail);
        Assert.NotNull(Read("2%").Breach([Scored(double.NaN)]));
    }

    [Fact]
    public void ABudgetWithoutAScoreOfItsOwnIsNotMet()
    {
        Score[] others = [Scored(0, dataset: "other"), Scored(0, model: "other"), Scored(0, Status.Buoyant), Scored(0, quantity: Quantity.Drag)];
        Assert.Equal("tank pure, budget and RMS: 2 → none", Read("2").Breach(others)!.Detail);
        Assert.Null(Read("2").LooseWarning(others));
    }

    [Theory]
    [InlineData("2", 0.03, true)]
    [InlineData("1", 0.09, true)]
    [InlineData("0.99", 0.01, false)]
    [InlineData("2.5", 0.249, true)]
    [InlineData("2.5", 0.25, false)]
    [InlineData("200%", 0.03, false)]
    public void ABareBudgetOfOneOrMoreIsWarnedOfIfItIsOverTenTimesItsScore(string written, double rms, bool warns) =>
        Assert.Equal(warns, Read(written).LooseWarning([Scored(rms)]) is not null);

    [Fact]
    public void TheWarningSaysHowToWriteEitherMeaning() =>
        Assert.Equal(
            "budgets.csv, line 2, column 5 ('max_rms'): the budget 2 allows an RMS error of 200 %, but the error of cfd on tank is only 3.0 %. "
                + "If you mean 2 %, write 2%. If you do mean 200 %, write 200%.",
            Read("2").LooseWarning([Scored(0.03)])!.ForTool
        );

    [Fact]
    public void ABudgetThatIsGivenTwiceCountsOnce() =>
        Assert.Equal([0.02, 0.03], Budget.WithoutRepeats([Read("2%"), Read("0.02"), Read("3%")]).Select(budget => budget.MaxRms));

    [Fact]
    public void BudgetsAreFoundInAndAboveADatasetsFolder()
    {
        using var data = new TempFolder();
        data.Write("tank/measurements.csv", Clean);
        data.Write("tank/dataset.json", JsonFile.Write(Flat));
        Dataset[] datasets = [Dataset.Load(data.Root)];
        Assert.Empty(Budget.Beside(datasets));

        data.Write("tank/budgets.csv", Header + "tank,pure,cl_area,shuford,0.1");
        data.Write("budgets.csv", Header + "tank,pure,cl_area,brown,0.1\nother,pure,cl_area,crewe,0.1");
        Assert.Equal(["shuford", "brown"], Budget.Beside(datasets).Select(budget => budget.Model));
    }

    [Fact]
    public void BundledBudgetsDoNotApplyToAUsersFileOfTheSameName()
    {
        var budgets = Budget.Bundled([Dataset.Load("shuford-1c"), Data(Clean, id: "shuford-2")]);
        Assert.Equal(["shuford-1c"], budgets.Select(budget => budget.Dataset).Distinct());
    }

    private static Budget Read(string limit) => Assert.Single(Budget.Read(Text($"{Header}tank,pure,cl_area,cfd,{limit}\n", "budgets.csv")));

    private static Score Scored(double rms, Status status = Status.Pure, Quantity quantity = Quantity.Lift, string dataset = "tank", string model = "cfd")
    {
        var errors = new ErrorStats();
        errors.Add(rms, double.NaN);
        return new(dataset, status, quantity, new(new(model, model), Basis.Independent, errors, new(), []));
    }
}
