namespace Planing.Validation.Core;

/// <summary>Something that a user can set, for a <see cref="Message"/> to name as a remedy.</summary>
/// <param name="Option">Its name in the tool.</param>
/// <param name="Property">Its name for a C# caller.</param>
internal sealed record Setting(string Option, string Property)
{
    public static readonly Setting Accuracy = new("--accuracy", "LoadOptions.Accuracy"),
        AllowFarOff = new("--allow-far-off", "LoadOptions.AllowFarOff"),
        AspectRatio = new("--aspect-ratio", "LoadOptions.AspectRatio"),
        Average = new("--average", "LoadOptions.Average"),
        Beam = new("--beam", "LoadOptions.Beam"),
        Columns = new("--column", "LoadOptions.Columns"),
        Crossflow = new("--crossflow", "LoadOptions.Crossflow"),
        Deadrise = new("--deadrise", "LoadOptions.Deadrise"),
        DecimalMark = new("--decimal", "LoadOptions.DecimalMark"),
        Density = new("--density", "LoadOptions.Density"),
        Depth = new("--depth", "LoadOptions.Depth"),
        Encoding = new("--encoding", "LoadOptions.Encoding"),
        ErrataFile = new("--errata", "LoadOptions.ErrataFile"),
        Flow = new("--flow", "LoadOptions.Flow"),
        Lcg = new("--lcg", "LoadOptions.Lcg"),
        LiftBasis = new("--lift-basis", "LoadOptions.LiftBasis"),
        Loa = new("--loa", "LoadOptions.Loa"),
        Series = new("--series", "LoadOptions.Series"),
        Sheet = new("--sheet", "LoadOptions.Sheet"),
        SkipHidden = new("--skip-hidden", "LoadOptions.SkipHidden"),
        SkipNotes = new("--skip-notes", "LoadOptions.SkipNotes"),
        Speed = new("--speed", "LoadOptions.Speed"),
        SpeedCoefficient = new("--cv", "LoadOptions.SpeedCoefficient"),
        StaticTrim = new("--static-trim", "LoadOptions.StaticTrim"),
        ThrustAngle = new("--thrust-angle", "LoadOptions.ThrustAngle"),
        TowHeight = new("--tow-height", "LoadOptions.TowHeight"),
        Trim = new("--trim", "LoadOptions.Trim"),
        Vcg = new("--vcg", "LoadOptions.Vcg"),
        Viscosity = new("--viscosity", "LoadOptions.Viscosity"),
        Weight = new("--weight", "LoadOptions.Weight"),
        X = new("--x", "LoadOptions.X"),
        Y = new("--y", "LoadOptions.Y"),
        Efficiency = new("--efficiency", "BoatOptions.Efficiency"),
        Align = new("--align", "BoatOptions.Align"),
        Trial = new("--trial", "BoatOptions.Trial"),
        Spray = new("--spray", "Boat.Spray"),
        Windage = new("--windage", "Boat.Windage"),
        NoAllowance = new("--allowance 0", "Boat.Allowance = 0"),
        Exclude = new("--exclude", "the argument exclude"),
        Family = new("--family", "the argument family"),
        Folder = new("--out", "the argument folder"),
        Mirror = new("--mirror", "the argument mirror"),
        Overwrite = new("--force", "the argument overwrite"),
        Tolerance = new("--tolerance", "the argument tolerance");

    /// <summary>With what stands for its value in the tool's help, as in --deadrise DEG.</summary>
    public Message Taking(string placeholder) => new($"{Option} {placeholder}", Property);

    public Message To(string value) => new($"{Option} {value}", $"{Property} = \"{value}\"");

    public Message To(Enum choice) => new($"{Option} {choice.Id()}", $"{Property} = {choice.GetType().Name}.{choice}");

    public Message To(Interval range)
    {
        var (low, high) = (range.Low.Digits(10), range.High.Digits(10));
        return new($"{Option} {low}..{high}", $"{Property} = new({low}, {high})");
    }

    /// <summary>One entry of a dictionary. The name of a column may hold anything, so the shell gets it in quotes.</summary>
    public Message To(string key, string value) =>
        new(this == Columns ? $"{Option} \"{key}={value}\"" : $"{Option} {key}={value}", $"{Property}[\"{key}\"] = \"{value}\"");
}
