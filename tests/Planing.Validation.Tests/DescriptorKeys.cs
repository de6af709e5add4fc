using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Tests;

/// <summary>Lets a test write a descriptor's constants by their keys, as in <c>Flat with { Beam = "4in" }</c>.</summary>
internal static class DescriptorKeys
{
    extension(Descriptor descriptor)
    {
        public double? DeadriseDeg { get => descriptor.Value(Field.Deadrise); set => descriptor.Set(Field.Deadrise, value); }

        public double? TrimDeg { get => descriptor.Value(Field.Trim); set => descriptor.Set(Field.Trim, value); }

        public double? Cv { get => descriptor.Value(Field.Cv); set => descriptor.Set(Field.Cv, value); }

        public double? AspectRatio { get => descriptor.Value(Field.AspectRatio); set => descriptor.Set(Field.AspectRatio, value); }

        public double? DepthC { get => descriptor.Value(Field.Depth); set => descriptor.Set(Field.Depth, value); }

        public double? CDelta { get => descriptor.Value(Field.WeightCoefficient); set => descriptor.Set(Field.WeightCoefficient, value); }

        public double? LcgB { get => descriptor.Value(Field.LcgBeam); set => descriptor.Set(Field.LcgBeam, value); }

        public double? VcgB { get => descriptor.Value(Field.VcgBeam); set => descriptor.Set(Field.VcgBeam, value); }

        public double? LoaB { get => descriptor.Value(Field.LoaBeam); set => descriptor.Set(Field.LoaBeam, value); }

        public double? TowB { get => descriptor.Value(Field.TowBeam); set => descriptor.Set(Field.TowBeam, value); }

        public double? ThrustDeg { get => descriptor.Value(Field.Thrust); set => descriptor.Set(Field.Thrust, value); }

        public double? Allowance { get => descriptor.Value(Field.Allowance); set => descriptor.Set(Field.Allowance, value); }

        public double? ZeroLiftDeg { get => descriptor.Value(Field.ZeroLift); set => descriptor.Set(Field.ZeroLift, value); }

        public string? Beam { get => descriptor.Text(Field.Beam); set => descriptor.Set(Field.Beam, value); }

        public string? Density { get => descriptor.Text(Field.Density); set => descriptor.Set(Field.Density, value); }

        public string? Viscosity { get => descriptor.Text(Field.Viscosity); set => descriptor.Set(Field.Viscosity, value); }

        public string? Speed { get => descriptor.Text(Field.Speed); set => descriptor.Set(Field.Speed, value); }

        public string? Weight { get => descriptor.Text(Field.Weight); set => descriptor.Set(Field.Weight, value); }

        public string? Lcg { get => descriptor.Text(Field.LcgLength); set => descriptor.Set(Field.LcgLength, value); }

        public string? Vcg { get => descriptor.Text(Field.VcgLength); set => descriptor.Set(Field.VcgLength, value); }

        public string? Loa { get => descriptor.Text(Field.LoaLength); set => descriptor.Set(Field.LoaLength, value); }

        public string? Tow { get => descriptor.Text(Field.TowLength); set => descriptor.Set(Field.TowLength, value); }
    }
}
