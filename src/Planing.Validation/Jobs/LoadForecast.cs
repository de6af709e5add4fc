using Planing.Validation.Datasets;
using Planing.Validation.Predicting;
using Planing.Validation.Reading;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation;

/// <summary>The wetted length at which each model carries a known load at a set trim, as on a float or a hydro-ski.</summary>
public sealed class LoadForecast : JobResult
{
    private LoadForecast(LoadAnswers answers, PredictOptions options, UnitSystem units)
        : base(
            new LoadSummary(answers, units, wereNamed: options.Models is not null, assumesViscosity: options.Viscosity is null),
            LoadWarnings.AboutInput(answers, options),
            LoadWarnings.AboutResult(answers, options)
        )
    {
        Models = answers.Forecasts.AsReadOnly();
        NoLength = answers.All.Where(answer => answer.Forecast is null).ToDictionary(answer => answer.Model.Id, answer => answer.Reason!).AsReadOnly();
    }

    /// <summary>The answers of the models that find a length. Each has its own <see cref="ModelForecast.LengthBeam"/>.</summary>
    public IReadOnlyList<ModelForecast> Models { get; }

    /// <summary>For each of the other models, by its id, the reason why it finds no length.</summary>
    public IReadOnlyDictionary<string, string> NoLength { get; }

    /// <summary>Finds each model's wetted length. For a whole take-off run, give a table of loads to <see cref="ForecastTable"/>.</summary>
    /// <param name="weight">The load that the water carries, in newtons: the craft's weight less the lift of its wings.</param>
    /// <param name="speed">In m/s.</param>
    /// <param name="trim">Bow up.</param>
    /// <param name="section">The shape of the bottom.</param>
    /// <param name="options">They must give the beam and density. Without a viscosity, that of sea water at 15 °C is taken.</param>
    /// <param name="units">The units of the text.</param>
    /// <exception cref="InputException">A value is missing or impossible.</exception>
    /// <exception cref="ArgumentException">Two models share an id.</exception>
    public static LoadForecast Run(double weight, double speed, Angle trim, Section section, PredictOptions options, UnitSystem units = UnitSystem.Si)
    {
        ArgumentNullException.ThrowIfNull(section);
        ArgumentNullException.ThrowIfNull(options);
        using var culture = new InvariantCulture();
        options.RequirePossible();
        if (options is not { Beam: > 0 and var beam, Density: > 0 and var density })
        {
            throw new InputException("A load needs the beam and the density of the water, which are never assumed. Set both in the PredictOptions.");
        }

        if (double.IsNaN(weight + speed + trim.Degrees))
        {
            throw new InputException("The weight, speed and trim must be numbers.");
        }

        Physics.Require(Variable.Weight, weight, "The weight");
        Physics.Require(Variable.Cv, speed, "The speed");
        Physics.Require(Variable.Trim, trim.Degrees, "The trim");
        var cv = Similarity.SpeedCoefficient(speed, beam);
        var load = new LoadCondition(trim, section, cv, weight / Similarity.CubeOfWater(density, beam), options.Scale);
        Physics.Require(load.At(1));
        return new(new Forecaster(options).ForLoad(load), options, units);
    }
}
