using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>A file without a descriptor takes what it lacks from the options or the boat. The user may not mean that, and so is told.</summary>
internal static class LooseFile
{
    public static IEnumerable<Message> Warnings(Dataset file, IReadOnlyList<Point> points)
    {
        if (file.Origin != Origin.File)
        {
            yield break;
        }

        if (points.All(point => point.FreeRunning is null))
        {
            // Copies have their own warning.
            if (!points.Any(point => point.IsCopy))
            {
                yield return $"{file.Table.Name}: it has no free-running row that can be scored, so it adds no evidence. "
                    + "If it is of another hull, import it with its own beam, weight and LCG";
            }

            yield break;
        }

        var constants = new Coverage(file.Table, file.Descriptor).UsedConstants.ToList();
        if (constants.Count > 0)
        {
            var size = constants.Exists(constant => constant.Field == Field.Beam) ? "its runs are taken to be of the boat's size. " : "";
            yield return $"{file.Table.Name}: {size}{(size == "" ? "the" : "The")} file does not give these values, so Planing assumes them: "
                + $"{Words.List(constants.Select(Describe))}. To use other values, add them as columns, or import the file as a dataset";
        }
    }

    private static string Describe((Field Field, double Value) constant)
    {
        var form = constant.Field.Info();
        var name = form.Variable switch
        {
            Variable.Deadrise => "dead rise",
            Variable.Lcg => "LCG",
            Variable.Vcg => "VCG",
            Variable.Loa => "hull length",
            Variable.Tow => "tow height",
            Variable.Thrust => "thrust angle",
            Variable.Density => "water density",
            Variable.Cv => "speed",
            var other => other.Id().Replace('-', ' '),
        };
        var unit = form.NeedsUnit ? $" {form.UsualUnit}" : "";
        return $"{name} {constant.Value.Digits(5)}{(form.Dimension == Dimension.Angle ? "°" : unit)}";
    }
}
