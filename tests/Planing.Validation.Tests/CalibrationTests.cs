using System.Text;
using Planing.Models.Theories;
using Planing.Validation.Fitting;
using Planing.Validation.Results;
using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

public class CalibrationTests
{
    [Fact]
    public void WhatIsShippedIsWhatTheSearchGives()
    {
        var results = SearchResults.Run(default);
        using var folds = new MemoryStream();
        Fold.Write(folds, results.Folds);
        Assert.True(results.Folds.SequenceEqual(Fold.Stored), $"data/calibration.csv is stale. It should be:\n{Encoding.UTF8.GetString(folds.ToArray())}");

        var (chosen, shipped) = (results.Searches[1].Chosen.Best, new Calibrated().Center);
        Assert.Equal(chosen.Terms, shipped.Terms);
        Assert.Equal(chosen.Coefficients.Select(value => value.Digits()), shipped.Coefficients.Select(value => value.Digits()));
    }

    /// <summary>An independent script gives 2.9 % for the center of pressure, 4.1 % on an unseen dead rise, and 7.7 % against 7.1 % on Chambliss-Boyd.</summary>
    [Fact]
    public void OnlyTheCorrectionThatEarnsItsPlaceIsKept()
    {
        var scores = CalibrationScore.All(Fold.Stored);
        Assert.Equal([false, true, false, false, false], scores.Select(score => score.EarnsItsPlace));
        Assert.Equal(
            [0.029, 0.041, 0.077, 0.071],
            new[] { scores[1].Corrected, scores[3].Corrected, scores[4].Corrected, scores[4].Shuford }.Select(sum => Math.Round(sum.Rms, 3))
        );
        Assert.Equal(ShufordLift(At(30, 3, 40)), new Calibrated().Predict(At(30, 3, 40))!.Value.Lift);
    }

    /// <summary>The search is run afresh on rows that never held the series. This is one whose form differs from the shipped one.</summary>
    [Fact]
    public void ARowIsScoredByAProcedureThatNeverSawItsSeries()
    {
        var series = Series.Of(At(12, 3, 40));
        var blind = new Calibration(Quantity.CenterOfPressure, Calibration.TrainingRows.Where(point => point.Series != series));
        var model = new Calibrated(FormSearch.Choose(new FormSearch(blind).Run()).Best);
        var column = BundledRun.Columns.Single(column => column.Info.Id == "calibrated");
        var rows = BundledRun.Points.Index().Where(entry => entry.Item.Series == series).ToList();
        Assert.NotEqual(new Calibrated().Center.Terms, model.Center.Terms);
        Assert.NotEmpty(rows);
        Assert.All(
            rows,
            row => Near.Equal(model.Predict(row.Item.Condition)!.Value.CenterOfPressure!.Value, column[Quantity.CenterOfPressure, row.Index], 1e-9)
        );
    }
}
