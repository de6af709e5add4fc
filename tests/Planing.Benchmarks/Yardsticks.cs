using System.Diagnostics;
using System.Globalization;
using CsvHelper;
using Planing.Validation;
using Planing.Validation.Core;
using Planing.Validation.Reporting;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Benchmarks;

/// <summary>The least work that a whole run could do, to measure it against.</summary>
internal static class Yardsticks
{
    /// <summary>Synthetic rows, shaped like a CFD sweep: Shuford's formula with seeded noise. They are no measurements.</summary>
    public static void WriteSweep(int rows, string path)
    {
        var random = new Random(1);
        double Noisy(double value) => value * (1 + 0.04 * (random.NextDouble() - 0.5));

        using var csv = CsvWriter.ToFile(path, new() { NewLine = "\n" });
        csv.WriteRecord(["trim_deg", "deadrise_deg", "cv", "lm_b", "cl_area", "lcp_lm", "cd_area"]);
        for (var row = 0; row < rows; row++)
        {
            // Half of the rows are flat, where every planing model answers.
            var (trim, deadrise, cv, length) = (
                2 + row % 29,
                Math.Max(0, row / 29 % 8 - 3) * 10,
                4 + 21 * random.NextDouble(),
                0.5 + 7.5 * random.NextDouble()
            );
            var condition = new Condition(Angle.FromDegrees(trim), length, Section.Vee(Angle.FromDegrees(deadrise)))
            {
                SkinFriction = 0.003,
            };
            var exact = ModelCatalog.Get("shuford").Predict(condition)!.Value;
            foreach (
                var value in new[]
                {
                    trim,
                    deadrise,
                    cv,
                    length,
                    Noisy(exact.Lift),
                    Noisy(exact.CenterOfPressure!.Value),
                    Noisy(exact.Drag!.Value),
                }
            )
            {
                csv.WriteField(value, "G7");
            }

            csv.EndRecord();
        }
    }

    /// <summary>Parses every number of the input, and writes them over and over until the output is as large as a real points.csv.</summary>
    public static void ParseAndWrite(string input, string like, string output)
    {
        var ratio = (double)new FileInfo(like).Length / new FileInfo(input).Length;
        using var reader = CsvReader.FromFile(input);
        using var writer = CsvWriter.ToFile(output, new() { NewLine = "\n", ValidateFieldCount = false });
        var (values, owed, next) = (new double[reader.Headers.Count], 0.0, 0);
        while (reader.Read())
        {
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = double.Parse(reader.GetSpan(i), NumberStyles.Float, CultureInfo.InvariantCulture);
            }

            for (owed += ratio * values.Length; owed >= 1; owed--, next = (next + 1) % values.Length)
            {
                writer.WriteField(values[next], "G7");
            }

            writer.EndRecord();
        }
    }

    /// <summary>Draws and saves the bundled report's plots on all cores, from a cold start of the plotting code.</summary>
    public static TimeSpan PlotsAlone(string folder)
    {
        var charts = ReportPages.Of(new(RunResults.Of(ScoredRun.Of(Dataset.Bundled, ModelCatalog.All)))).SelectMany(make => make().Charts).ToList();
        var clock = Stopwatch.StartNew();
        Chunks.For(
            charts.Count,
            index => File.WriteAllBytes(Path.Combine(folder, $"{index}.png"), ChartRenderer.Png(charts[index])),
            default
        );
        return clock.Elapsed;
    }
}
