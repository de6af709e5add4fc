namespace Planing.Cli;

/// <summary>The options that several commands share.</summary>
internal static class Flags
{
    public static readonly Flag Format = new("--format", "text|json", "How to print the result."),
        Force = new("--force", null, "Replace the output if it exists."),
        Data = new("DATA", "DATA", "The datasets to use: files, folders, ids of bundled datasets, or - for standard input."),
        Model = new("--model", "ID", "Use only this model. 'planing models' lists the ids.", Repeats: true),
        Units = new("--units", "si|imperial", "The units of the printed text. By default they follow the unit of --weight."),
        Plots = new("--plots", "png|svg", "The format of the plots. The default is png; svg suits papers."),
        Strict = new("--strict", null, "Exit with code 1 if there is any warning about the input."),
        With = new("--with", "DIR", "A folder of datasets to add to the bundled ones, such as 'planing fetch' writes.", Repeats: true),
        Weight = new("--weight", "FORCE", "The weight carried, as in 50000lb, 22t or 220kN."),
        Lcg = new("--lcg", "LENGTH", "The distance of the center of gravity ahead of the transom, as in 2.8m."),
        Vcg = new("--vcg", "LENGTH", "The height of the center of gravity above the keel, as in 0.6m."),
        Loa = new("--loa", "LENGTH", "The length of the hull, as in 8m."),
        TowHeight = new("--tow-height", "LENGTH", "The height of the thrust line above the center of gravity; negative if below."),
        ThrustAngle = new("--thrust-angle", "DEG|horizontal", "The angle of the thrust line to the keel, bow up."),
        Allowance = new("--allowance", "DCF", "The roughness allowance that is added to Schoenherr's friction coefficient."),
        ZeroLift = new("--zero-lift", "DEG", "The angle of attack at which a cambered foil has no lift, as in -2."),
        Trim = new("--trim", "DEG", "The trim, or the angle of attack, in degrees bow up."),
        LengthBeam = new("--length-beam", "X", "The mean wetted length divided by the beam."),
        Length = new("--length", "LENGTH", "The mean wetted length, as in 6m. It needs --beam."),
        AspectRatio = new("--aspect-ratio", "A", "The beam divided by the mean wetted length."),
        Deadrise = new("--deadrise", "DEG", "The effective dead rise, from keel to chine, in degrees; 0 for a flat plate."),
        Cv = new("--cv", "X", "The speed coefficient V/√(gb), where b is the beam."),
        Speed = new("--speed", "SPEED", "The speed, as in 40kn, 20m/s or 60ft/s."),
        Beam = new("--beam", "LENGTH", "The beam between the chines, as in 4in or 2m."),
        Density = new("--density", "DENSITY", "The density of the water, as in 1000kg/m3 or 1.942slug/ft3."),
        Viscosity = new("--viscosity", "VISCOSITY", "The kinematic viscosity of the water, as in 1.19e-6m2/s. Drag needs it."),
        Flow = new("--flow", "planing|airfoil|submerged", "Whether the surface planes (the default), is in air, or is under water."),
        ChineShape = new("--chine-shape", "sharp|rounded|flared|strips|other", "The shape of the chines; sharp by default."),
        Planform = new("--planform", "rectangular|triangular", "The shape of the surface seen from above; rectangular by default."),
        BasicDeadrise = new("--basic-deadrise", "DEG", "The dead rise inboard of a chine flare."),
        Crossflow = new("--crossflow", "C", "The crossflow coefficient of the section in Shuford's equation for lift."),
        Chine =
            new("--chine", "FILE", "A fit saved by 'fit --save'. Repeat it to interpolate between dead rises.", Repeats: true),
        Depth = new("--depth", "CHORDS", "The depth of the leading edge of a submerged surface, in chords."),
        Dihedral = new("--dihedral", "DEG", "The dihedral angle of a submerged surface.");

    /// <summary>The options that describe a condition. They also supply the values that a file lacks.</summary>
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

    /// <summary>The options that describe a boat. They also supply the values that a free-running test lacks.</summary>
    public static readonly Flag[] Hull = [Weight, Lcg, Vcg, Loa, TowHeight, ThrustAngle, Allowance];
}
