using System.Globalization;
using CsvHelper;

namespace Planing.Benchmarks;

/// <summary>Large inputs, and the least work that a whole run could do on them, to measure it against.</summary>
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

    /// <summary>Synthetic free-running rows, of five hulls at ten loads: Savitsky's balance with seeded noise. They are no measurements.</summary>
    public static void WriteBoats(int rows, string path)
    {
        const double beam = 0.1,
            density = 1000;
        var random = new Random(1);
        double Noisy(double value) => value * (1 + 0.1 * (random.NextDouble() - 0.5));

        using var csv = CsvWriter.ToFile(path, new() { NewLine = "\n" });
        csv.WriteRecord(["deadrise_deg", "c_delta", "lcg_b", "vcg_b", "cv", "trim_deg", "drag_weight"]);
        for (var row = 0; row < rows; row++)
        {
            var (deadrise, load) = (10 + row % 5 * 5, 0.3 + row / 5 % 10 * 0.05);
            var (lcg, vcg, cv) = (1.5 + 0.7 * random.NextDouble(), 0.3, 1.5 + 3.5 * random.NextDouble());
            var weight = load * density * Similarity.Gravity * Math.Pow(beam, 3);
            var boat = new Boat(weight, beam, Section.Vee(Angle.FromDegrees(deadrise)), lcg * beam, vcg * beam)
            {
                Density = density,
                Viscosity = 1e-6,
                Allowance = 0,
            };
            var exact = Balance.Solve(ModelCatalog.Get("savitsky"), boat, cv * Math.Sqrt(Similarity.Gravity * beam));
            foreach (var value in new[] { deadrise, load, lcg, vcg, cv, Noisy(exact.Trim.Degrees), Noisy(exact.Resistance / weight) })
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
}
