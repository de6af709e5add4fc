namespace Planing.Cli;

/// <summary>The options that several commands share.</summary>
internal static class Flags
{
    public static readonly Flag Format = new("--format", "text|json", "How to print the result."),
        Force = new("--force", null, "Replace the output if it exists."),
        Data = new("DATA", "DATA", "Bundled ids, files or folders, or - for standard input."),
        Model = new("--model", "ID", "Only this model; see 'planing models'.", Repeats: true),
        Units = new("--units", "si|imperial", "Units of the text; by default those of --weight."),
        Plots = new("--plots", "png|svg", "The format of plots; png by default, svg for papers."),
        Strict = new("--strict", null, "Exit 1 on any warning about the input."),
        With = new("--with", "DIR", "Datasets to add to the bundled ones, such as those that 'planing fetch' wrote.", Repeats: true),
        Weight = new("--weight", "FORCE", "The weight carried, as in 50000lb, 22t or 220kN."),
        Lcg = new("--lcg", "LENGTH", "The center of gravity ahead of the transom, as in 2.8m."),
        Vcg = new("--vcg", "LENGTH", "The center of gravity above the keel, as in 0.6m."),
        Loa = new("--loa", "LENGTH", "The length of the hull, as in 8m."),
        TowHeight = new("--tow-height", "LENGTH", "The thrust line above the center of gravity; negative below it."),
        ThrustAngle = new("--thrust-angle", "DEG|horizontal", "The angle of the thrust line to the keel, bow up."),
        Allowance = new("--allowance", "DCF", "What is added to the friction coefficient for roughness."),
        ZeroLift = new("--zero-lift", "DEG", "The angle of attack at which a cambered foil has no lift, as in -2."),
        Trim = new("--trim", "DEG", "Trim, or angle of attack."),
        LengthBeam = new("--length-beam", "X", "Mean wetted length over beam."),
        Length = new("--length", "LENGTH", "Mean wetted length, as in 6m; goes with --beam."),
        AspectRatio = new("--aspect-ratio", "A", "Beam over mean wetted length."),
        Deadrise = new("--deadrise", "DEG", "Effective dead rise; 0 for a flat plate."),
        Cv = new("--cv", "X", "Speed coefficient V/√(gb)."),
        Speed = new("--speed", "SPEED", "Speed, as in 40kn, 20m/s or 60ft/s."),
        Beam = new("--beam", "LENGTH", "Beam, as in 4in or 2m."),
        Density = new("--density", "DENSITY", "Density of the water, as in 1000kg/m3 or 1.942slug/ft3."),
        Viscosity = new("--viscosity", "VISCOSITY", "Kinematic viscosity, as in 1.19e-6m2/s; drag needs it."),
        Flow = new("--flow", "planing|airfoil|submerged", "What the surface runs in; planing by default."),
        ChineShape = new("--chine-shape", "sharp|rounded|flared|strips|other", "The chines; sharp by default."),
        Planform = new("--planform", "rectangular|triangular", "The plan form; rectangular by default."),
        BasicDeadrise = new("--basic-deadrise", "DEG", "Dead rise inboard of a chine flare."),
        Crossflow = new("--crossflow", "C", "The section's crossflow coefficient."),
        Chine =
            new("--chine", "FILE", "A fit saved by 'fit --save'. Give several of one family to interpolate in dead rise.", Repeats: true),
        Depth = new("--depth", "CHORDS", "Depth of a submerged leading edge."),
        Dihedral = new("--dihedral", "DEG", "Dihedral of a submerged surface.");

    /// <summary>What describes a condition, and also fills what a file lacks.</summary>
    public static readonly Flag[] Common =
    [
        Trim,
        AspectRatio,
        Deadrise,
        Cv,
        Speed,
        Beam,
        Density,
        Viscosity,
        Flow,
        ChineShape,
        Planform,
        BasicDeadrise,
        Crossflow,
        Depth,
        Dihedral,
        ZeroLift,
    ];

    /// <summary>What describes a boat, and also fills what a free-running test lacks.</summary>
    public static readonly Flag[] Hull = [Weight, Lcg, Vcg, Loa, TowHeight, ThrustAngle, Allowance];
}
