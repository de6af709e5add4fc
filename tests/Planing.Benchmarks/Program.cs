using System.Globalization;
using BenchmarkDotNet.Running;
using Planing.Benchmarks;

// The named modes are the yardsticks of whole-process.ps1. Anything else goes to BenchmarkDotNet.
switch (args)
{
    case ["sweep", var rows, var path]:
        Yardsticks.WriteSweep(int.Parse(rows, CultureInfo.InvariantCulture), path);
        break;
    case ["parse-and-write", var input, var like, var output]:
        Yardsticks.ParseAndWrite(input, like, output);
        break;
    case ["boats", var rows, var path]:
        Yardsticks.WriteBoats(int.Parse(rows, CultureInfo.InvariantCulture), path);
        break;
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Yardsticks).Assembly).Run(args);
        break;
}
