using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Dependencies;
using ArchUnitNET.Loader;

namespace Planing.Validation.Tests;

/// <summary>Data move one way through the library's folders. Public types share one namespace, so a type's folder is read from the source.</summary>
public partial class ArchitectureTests
{
    private static readonly string[] Order =
    [
        "Core", "Reading", "Datasets", "Checking", "Screening", "Statistics", "Fitting", "Predicting", "Scoring",
        "Advice", "Boats", "Sizing", "Verification", "Results", "Drift", "Reporting", "Jobs",
    ];

    private static readonly string Root = Repository.Path("src/Planing.Validation");
    private static readonly Dictionary<string, string> Folders = ReadFolders();
    private static readonly Architecture Library = new ArchLoader().LoadAssembly(typeof(Dataset).Assembly).Build();

    [Fact]
    public void EveryTypeIsInAFolderOfTheOrder() => Assert.All(Folders, type => Assert.Contains(type.Value, Order));

    [Fact]
    public void EachFolderUsesOnlyThoseBeforeIt()
    {
        var uses = Library.Types.SelectMany(type => type.Dependencies).Where(use => Place(use.Origin) >= 0).ToList();
        Assert.Empty(uses.Where(use => Place(use.Target) > Place(use.Origin)).Select(use => $"{use.Origin.FullName} uses {use.Target.FullName}").Distinct());

        // The walk sees into lambdas and iterators, or it would prove little.
        Assert.Contains(uses, use => use is { Origin.Name: "ReportPages", Target.Name: "OverviewPage" });
        Assert.Contains(uses, use => use is { Origin.Name: "InputWarnings", Target.Name: "Audit" });
    }

    /// <summary>It may read results and put them into words.</summary>
    [Fact]
    public void ReportingCallsNoModelOrStatistic()
    {
        string[] wording = ["FitWarnings.Explain", "FitWarnings.Suggest", "Ranking.SortKey", "ReportPaths.", "Manifest.", "ScoredRun.", "ResultTable.", "PointsTable.", "LiftCurves.Position"];
        string[] plumbing = ["get_", "Deconstruct(", "op_", "ToString(", "Equals(", ".ctor("];
        var calls = Library
            .Types.Where(type => FolderOf(type) == "Reporting")
            .SelectMany(type => type.Dependencies.OfType<MethodCallDependency>())
            .Where(call => IsComputing(call.Target) && !plumbing.Any(call.TargetMember.Name.StartsWith))
            .Select(call => $"{call.Target.Name}.{call.TargetMember.Name}");
        Assert.All(calls.Distinct(), call => Assert.Contains(wording, call.StartsWith));
    }

    [Fact]
    public void TheToolSeesNoInternals() =>
        Assert.All([typeof(Dataset).Assembly, typeof(IModel).Assembly], library =>
            Assert.DoesNotContain(
                library.GetCustomAttributes(inherit: false).OfType<System.Runtime.CompilerServices.InternalsVisibleToAttribute>(),
                friend => friend.AssemblyName.StartsWith("Planing.Cli", StringComparison.Ordinal)
            )
        );

    private static bool IsComputing(IType type) =>
        type.FullName.StartsWith("Planing.Models.", StringComparison.Ordinal)
        || type.FullName.StartsWith("MathNet.", StringComparison.Ordinal)
        || (Place(type) >= Array.IndexOf(Order, "Checking") && Place(type) < Array.IndexOf(Order, "Reporting"));

    private static int Place(IType type) => Array.IndexOf(Order, FolderOf(type));

    private static string? FolderOf(IType type) => Folders.GetValueOrDefault(type.FullName.Split('+', '`', '/')[0]);

    private static Dictionary<string, string> ReadFolders()
    {
        Dictionary<string, string> folders = [];
        foreach (var path in Directory.GetFiles(Root, "*.cs", SearchOption.AllDirectories))
        {
            var (folder, source) = (Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar)[0], File.ReadAllText(path));
            foreach (var type in Declaration().Matches(source).Where(_ => folder is not ("bin" or "obj")))
            {
                folders[$"{NamespaceLine().Match(source).Groups[1]}.{type.Groups[1]}"] = folder;
            }
        }

        return folders;
    }

    [GeneratedRegex(@"^(?:internal|public) (?:\w+ )*?(?:class|record struct|record|struct|enum|interface) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();
}
