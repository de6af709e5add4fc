using CsCheck;
using static Planing.Models.Tests.Cases;

namespace Planing.Models.Tests;

/// <summary>What must hold for every model, including any that is added.</summary>
public class CatalogTests
{
    /// <summary>Those that need nothing but a condition.</summary>
    public static TheoryData<string> ClosedForm => [.. ModelCatalog.All.Select(model => model.Info.Id).Except(["locke", "perry-measured"])];

    [Fact]
    public void EveryTheoryIsInTheCatalogAndDescribesItself()
    {
        var theories = typeof(IModel).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(IModel)));
        Assert.Equal(theories.Select(type => type.Name).Order(), ModelCatalog.All.Select(model => model.GetType().Name).Order());
        Assert.Distinct(ModelCatalog.All.Select(model => model.Info.Id));
        Assert.All(ModelCatalog.All.Select(model => model.Info), info =>
        {
            Assert.Matches("^[a-z0-9]+(-[a-z0-9]+)*$", info.Id);
            Assert.DoesNotContain("not stated", new[] { info.Source, info.Equation, info.Sections });
            Assert.NotEqual(Provenance.UserSupplied, info.Provenance);
            Assert.True(
                info.Provenance == Provenance.AsPrinted || info.Note is not null,
                $"{info.Id} must say why it is {info.Provenance}."
            );
        });
    }

    [Theory]
    [InlineData("shuford-buoyant")]
    [InlineData("shuford-wagner")]
    [InlineData("vee-drag")]
    [InlineData("brown-1971")]
    public void AVariantOfShufordsTheoryInheritsHisDataAndIsLessSimple(string id)
    {
        var (his, variant) = (ModelCatalog.Get("shuford").Info, ModelCatalog.Get(id).Info);
        Assert.Contains("chambliss-boyd-20", his.FittedTo);
        Assert.Empty(his.FittedTo.Except(variant.FittedTo));
        Assert.InRange(his.Constants, 1, variant.Constants - 1);
    }

    [Fact]
    public void EveryPublishedTheoryThatAnswersHasItsConstantsCounted() =>
        Assert.All(
            ModelCatalog.All.Where(model => model.Info.Provenance is not (Provenance.Unavailable or Provenance.Fitted)),
            model => Assert.True(model.Info.Constants > 0, model.Info.Id)
        );

    [Fact]
    public void OnlyTheVeeDragIsRankedOnDragAlone() =>
        Assert.Equal("vee-drag", Assert.Single(ModelCatalog.All, model => model.Info.IsDragOnly).Info.Id);

    [Fact]
    public void AnUnknownIdIsAnsweredWithTheKnownOnes() =>
        Assert.Contains("shuford, shuford-buoyant", Assert.Throws<KeyNotFoundException>(() => ModelCatalog.Get("shufford")).Message);

    [Theory]
    [MemberData(nameof(ClosedForm))]
    public void LiftIsFiniteAndContinuousInEachInputAndVanishesWithTrim(string id) =>
        Gen.Select(Trim, Length, Deadrise, Speed)
            .ForAll(
                c =>
                {
                    var (trim, length, deadrise, cv) = c;
                    var condition = Covered(id, At(trim, length, deadrise, cv));
                    var lift = Lift(id, condition);
                    Condition[] nudged =
                    [
                        condition with
                        {
                            Trim = Angle.FromDegrees(trim + 1e-8),
                        },
                        condition with
                        {
                            LengthBeam = length + 1e-8,
                        },
                        condition with
                        {
                            SpeedCoefficient = cv + 1e-8,
                        },
                        condition with
                        {
                            Section = Section.Vee(Angle.FromDegrees(condition.Section.Deadrise.Degrees * (1 + 1e-9))),
                        },
                    ];
                    Assert.True(double.IsFinite(lift));
                    Assert.All(nudged, other => Assert.Equal(lift, Lift(id, other), 1e-6));
                    Assert.Equal(0, Lift(id, condition with { Trim = Angle.FromDegrees(1e-9), Section = Section.Flat }), 1e-7);
                },
                count: 100
            );

    [Theory]
    [MemberData(nameof(ClosedForm))]
    public void EvaluationAllocatesNothing(string id)
    {
        var (model, condition) = (ModelCatalog.Get(id), Covered(id, At(12, 3, 20) with { SkinFriction = 0.003 }));
        var before = GC.GetAllocatedBytesForCurrentThread();
        model.Predict(condition);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static Condition Covered(string id, Condition vee) =>
        new[]
        {
            vee,
            vee with
            {
                Section = Section.Flat,
            },
            vee with
            {
                Section = Section.Flat,
                Flow = Flow.Submerged,
                Depth = 0.5,
            },
            vee with
            {
                Section = Section.Flat,
                Flow = Flow.Airfoil,
            },
        }.First(condition => ModelCatalog.Get(id).Predict(condition) is not null);
}
