using System.Security.Cryptography;
using System.Text;
using Planing.Validation.Datasets;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>The files here are made up, and every address is on this machine.</summary>
public sealed class FetchTests : IDisposable
{
    private const string Curves = "AR = 1,,AR = 2,\nX,Y,X,Y\n4,0.11,4,0.18\n8,0.24,8,0.37\n";

    private static readonly string Table = Clean.Replace("cl_area", "theirs", StringComparison.Ordinal);

    private readonly TempFolder _temp = new();
    private readonly LoopbackServer _server = new();

    private string Out => _temp["out"];

    public void Dispose()
    {
        _server.Dispose();
        _temp.Dispose();
    }

    [Fact]
    public void ATableAndADigitizersExportBecomeFoldersThatLoad()
    {
        ServeBoth();
        var fetch = Fetch();
        AssertClean(Dataset.Load(Path.Combine(Out, "plate")));
        var wings = Dataset.Load(Path.Combine(Out, "wings"));
        Assert.Equal(
            [(4, 1, 0.11), (8, 1, 0.24), (4, 2, 0.18), (8, 2, 0.37)],
            Screening.Screen.Run(wings).Select(row => (row.TrimDeg, row.Condition.AspectRatio, row.Measured.Lift))
        );
        Assert.Equal(("provisional", "The rows are those of A. Tank (licence: none given)."), (fetch.Datasets[0].Grade, wings.Descriptor.Credit));
        Assert.Contains("A. Tank (licence: none given)", fetch.ToString());
        Assert.Equal(4, (int)fetch.ToJson()["datasets"]![1]!["rows"]!);
        Assert.Empty(fetch.Warnings);
    }

    [Fact]
    public void AMirrorAddressTakesThePlaceOfSchemeAndHost()
    {
        using var mirror = new LoopbackServer();
        mirror.Serve("/copy/owner/a%20plate.csv", Table);
        mirror.Serve("/copy/owner/wings.csv", Curves);
        Assert.Equal(2, Fetch($"{mirror.Address}/copy/").Datasets.Count);
        Assert.Equal(0, _server.Requests);
    }

    [Fact]
    public void InAMirrorFolderAFileIsFoundByItsHashAlone()
    {
        _temp.Write("downloads/a plate.csv", Table + "another file");
        _temp.Write("downloads/renamed.bin", Table);
        AssertRefused(() => Fetch(_temp["downloads"]), "wings", "no file in", "by hand", $"{_server.Address}/owner/wings.csv");
        Assert.False(Directory.Exists(Out));

        _temp.Write("downloads/deeper/x", Curves);
        AssertClean(Fetch(_temp["downloads"]).Datasets[0]);
        Assert.Equal(0, _server.Requests);
    }

    [Theory]
    [InlineData("wrong", "not the pinned")]
    [InlineData("missing", "HTTP status 404")]
    [InlineData("cut", "cut its reply off")]
    [InlineData("announced large", "too large")]
    [InlineData("endless", "too large")]
    [InlineData("silent", "timed out")]
    [InlineData("stalled", "timed out")]
    public void ABadReplyKeepsNothingAndGivesTheAddress(string fault, string words)
    {
        var half = $"HTTP/1.1 200 OK\r\nContent-Length: {Curves.Length}\r\n\r\n{Curves[..10]}";
        var reply = fault switch
        {
            "wrong" => LoopbackServer.Ok(Curves.Replace("0.11", "0.12", StringComparison.Ordinal)),
            "missing" => "HTTP/1.1 404 Not Found\r\nContent-Length: 0\r\n\r\n",
            "cut" or "stalled" => half,
            "announced large" => $"HTTP/1.1 200 OK\r\nContent-Length: {Downloader.MostBytes + 1}\r\n\r\n",
            "endless" => $"HTTP/1.1 200 OK\r\n\r\n{new string('x', Downloader.MostBytes + 1)}",
            _ => "",
        };
        var hangs = fault is "silent" or "stalled";
        _server.Serve("/owner/a%20plate.csv", Table);
        _server.Reply("/owner/wings.csv", reply, hangs);

        // Only the set that hangs is asked for in haste, so that a busy machine cannot time out the other.
        var downloader = hangs ? new Downloader(null) { Timeout = TimeSpan.FromSeconds(0.3) } : new(null);
        AssertRefused(
            () => DatasetFetch.Of(Fetcher.Choose(Awaited(), hangs ? ["wings"] : []), Out, downloader, overwrite: false, default),
            words,
            $"by hand from {_server.Address}/owner/wings.csv",
            "--mirror"
        );
        Assert.False(Directory.Exists(Out));
    }

    /// <summary>The downloader's own pause is beyond its patience here, so only the server's word can lead to another try.</summary>
    [Theory]
    [InlineData(429, "0")]
    [InlineData(503, "Wed, 21 Oct 2015 07:28:00 GMT")]
    public void ABusyServerIsAskedAgainWhenItSays(int status, string retryAfter)
    {
        BeBusy(2, status, $"Retry-After: {retryAfter}\r\n");
        Assert.Equal(2, DatasetFetch.Of(Awaited(), Out, new(null) { Pause = TimeSpan.FromHours(1) }, overwrite: false, default).Datasets.Count);
        Assert.Equal(4, _server.Headers.Count(header => header == $"User-Agent: planing/{Results.Manifest.CurrentVersion}"));
    }

    [Theory]
    [InlineData(503, "", 4)]
    [InlineData(429, "Retry-After: 3600\r\n", 1)]
    [InlineData(500, "", 1)]
    public void ItIsNotAskedForEverNorSoonerThanItSays(int status, string header, int requests)
    {
        BeBusy(9, status, header);
        AssertRefused(() => DatasetFetch.Of(Awaited(), Out, new(null) { Pause = TimeSpan.Zero }, overwrite: false, default), $"HTTP status {status}");
        Assert.Equal(requests, _server.Requests);
    }

    [Fact]
    public void ACopyWithOtherLineEndsIsNamedAsSuch()
    {
        _temp.Write("downloads/converted.csv", Table.ReplaceLineEndings("\r\n"));
        AssertRefused(() => Fetch(_temp["downloads"]), "converted.csv differs from the pinned file only in its line ends");
        _server.Serve("/owner/a%20plate.csv", Table.ReplaceLineEndings("\r\n"));
        AssertRefused(() => Fetch(), "only in its line ends");
    }

    [Fact]
    public void AnInterruptionIsNoTimeOut()
    {
        ServeBoth();
        Assert.ThrowsAny<OperationCanceledException>(() => DatasetFetch.Of(Awaited(), Out, new(null), overwrite: false, new(canceled: true)));
        Assert.False(Directory.Exists(Out));
    }

    [Fact]
    public void FetchingAgainChangesNothingEvenIfItFails()
    {
        ServeBoth();
        Fetch();
        _temp.Write("out/plate/notes.txt", "mine");
        var before = TempFolder.Listing(Out);
        Fetch();
        _server.Serve("/owner/wings.csv", "gone");
        AssertRefused(() => Fetch(overwrite: true), "not the pinned");
        Assert.Equal(before, TempFolder.Listing(Out));
    }

    [Fact]
    public void TheDescriptorThatAnEarlierReleaseWroteIsStillKnownAndIsReplacedUnasked()
    {
        _temp.Write("out/plate/dataset.json", File.ReadAllText(Repository.Path("tests/Planing.Cli.Tests/FormatVersion1/fetched/dataset.json")));
        _temp.Write("out/plate/measurements.csv", Clean);
        Assert.Equal("weinstein-kapryan", Assert.Single(Screening.KnownRuns.Originals(Dataset.Load(Path.Combine(Out, "plate"))), set => set.RowCount == 0).Id);

        File.Delete(_temp["out/plate/measurements.csv"]);
        ServeBoth();
        Assert.Null(Fetch().Datasets[0].Descriptor.Title);
    }

    /// <summary>0.25 in on a plate 0.45 beams long, and 0.1° at 2°, as uniform errors through the slopes of Shuford's lift, 0.70 and 1.04.</summary>
    [Fact]
    public void WeinsteinAndKapryansAccuraciesNeedNoDensity()
    {
        var dataset = Data("trim_deg,cv,lm_b,cl_area\n2,20,0.45,0.04\n", Dataset.Load("weinstein-kapryan").Descriptor);
        Assert.Empty(dataset.Warnings);
        Assert.Equal(double.Hypot(0.70 * 0.25 / 1.8, 1.04 * 0.05) / Math.Sqrt(3), Screening.Screen.Run(dataset)[0].Uncertainty.Lift, 0.001);
    }

    [Theory]
    [InlineData("wings/measurements.csv", "--force")]
    [InlineData("wings/dataset.json", "--force")]
    [InlineData("wings/measurements.xlsx", "Move it")]
    [InlineData("wings", "Move it")]
    public void AUsersFileIsNotReplacedUnasked(string file, string remedy)
    {
        ServeBoth();
        var path = _temp.Write($"out/{file}", "mine");
        var before = TempFolder.Listing(Out);
        AssertRefused(() => Fetch(), Path.GetFileName(path), remedy);
        Assert.Equal(before, TempFolder.Listing(Out));
        if (remedy == "--force")
        {
            Assert.Equal(4, Fetch(overwrite: true).Datasets[1].RowCount);
        }
        else
        {
            AssertRefused(() => Fetch(overwrite: true), remedy);
        }
    }

    [Theory]
    [InlineData("no-such-folder")]
    [InlineData("")]
    public void AMirrorThatIsNeitherFolderNorAddressIsRefused(string mirror)
    {
        AssertRefused(() => Fetch(mirror), "--mirror cannot be", "http://");
        Assert.Equal(0, _server.Requests);
    }

    [Fact]
    public void OnlySetsWithADownloadCanBeNamed()
    {
        Assert.Equal(["mueller-torres", "weinstein-kapryan"], Fetcher.Choose(Dataset.Bundled, []).Select(dataset => dataset.Id));
        Assert.Single(Fetcher.Choose(Dataset.Bundled, ["mueller-torres", "mueller-torres"]));
        AssertRefused(() => Fetcher.Choose(Dataset.Bundled, ["sottorf"]), "no download for 'sottorf'", "mueller-torres, weinstein-kapryan");
    }

    [Fact]
    public void ABundledDownloadIsPinnedToACommitAndHoldsNoRows() =>
        Assert.All(Fetcher.Choose(Dataset.Bundled, []), dataset =>
        {
            Assert.Equal(0, dataset.RowCount);
            Assert.Matches("^https://.*/[0-9a-f]{40}/", dataset.Descriptor.Download!.Url);
            Assert.Matches("^[0-9a-f]{64}$", dataset.Descriptor.Download.Sha256);
        });

    private void BeBusy(int times, int status, string header)
    {
        ServeBoth();
        for (var time = 0; time < times; time++)
        {
            _server.FirstReplies.Enqueue($"HTTP/1.1 {status} Busy\r\n{header}Connection: close\r\nContent-Length: 0\r\n\r\n");
        }
    }

    private void ServeBoth()
    {
        _server.Serve("/owner/a%20plate.csv", Table);
        _server.Serve("/owner/wings.csv", Curves);
    }

    private DatasetFetch Fetch(string? mirror = null, bool overwrite = false) => DatasetFetch.Of(Awaited(), Out, new(mirror), overwrite, default);

    private List<Dataset> Awaited()
    {
        DownloadInfo Pin(string name, string text) =>
            new($"{_server.Address}/owner/{name}", Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text))), "none given", "A. Tank");
        static Dataset Await(string id, Descriptor descriptor) =>
            new DatasetLoader().Assemble(id, Text(JsonFile.Write(descriptor)), null, null, Origin.Bundled);

        var plate = Pin("a%20plate.csv", Table) with { Columns = new Dictionary<string, string> { ["theirs"] = "cl_area" }, Grade = "provisional" };
        var wings = Pin("wings.csv", Curves) with { X = "trim_deg", Y = "cl_area", Series = "aspect_ratio" };
        return [Await("plate", Flat with { Download = plate }), Await("wings", Flat with { Flow = Flow.Airfoil, Download = wings })];
    }
}
