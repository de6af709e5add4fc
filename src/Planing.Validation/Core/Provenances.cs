namespace Planing.Validation.Core;

internal static class Provenances
{
    /// <summary>How our version of a theory may differ from its source, for this quantity; null if it does not.</summary>
    public static string? Caveat(this ModelInfo model, Quantity quantity)
    {
        if (model.Provenance is Provenance.Suspect or Provenance.UnverifiedConstant or Provenance.Reconstructed)
        {
            return model.Provenance.Id();
        }

        return model.HasReconstructedCenter && quantity is not (Quantity.Lift or Quantity.Drag) ? "center of pressure reconstructed" : null;
    }
}
