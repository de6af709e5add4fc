namespace Planing.Validation.Core;

internal static class Provenances
{
    /// <summary>What sets our copy of a theory apart from its source, in this quantity; null if nothing does.</summary>
    public static string? Caveat(this ModelInfo model, Quantity quantity)
    {
        if (model.Provenance is Provenance.Suspect or Provenance.UnverifiedConstant or Provenance.Reconstructed)
        {
            return model.Provenance.Id();
        }

        return model.HasReconstructedCenter && quantity is not (Quantity.Lift or Quantity.Drag) ? "center of pressure reconstructed" : null;
    }
}
