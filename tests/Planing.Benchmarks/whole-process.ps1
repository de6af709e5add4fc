# Times whole runs of the tool against yardsticks, in turns, so that each ratio comes from the same minutes on the same machine.
# Run it through: dotnet pwsh build.ps1 bench
# To compare the everyday commands with an earlier release too, set PLANING_EARLIER to the path of its Planing.Cli.dll.
# With -Everyday it times only those commands, and leaves out the large files.
param([switch] $Everyday)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

$tool = "$PSScriptRoot/../../src/Planing.Cli/bin/Release/net10.0/Planing.Cli.dll"
$yardsticks = "$PSScriptRoot/bin/Release/net10.0/Planing.Benchmarks.dll"
$work = New-Item -ItemType Directory (Join-Path ([IO.Path]::GetTempPath()) "planing-bench-$([guid]::NewGuid())")

function Measure-Run([string[]] $Arguments, [int] $Expected = 0) {
    $start = [Diagnostics.ProcessStartInfo]::new('dotnet', $Arguments)
    $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $process = [Diagnostics.Process]::Start($start)
    $output, $errors, $peak = $process.StandardOutput.ReadToEndAsync(), $process.StandardError.ReadToEndAsync(), 0
    while (-not $process.WaitForExit(100)) {
        $process.Refresh()
        $peak = [Math]::Max([long] $peak, [long] $process.PeakWorkingSet64)
    }
    $process.WaitForExit()
    $seconds = $clock.Elapsed.TotalSeconds
    if ($process.ExitCode -ne $Expected) { throw "dotnet $Arguments failed: $($errors.Result)" }
    @{ Seconds = $seconds; Megabytes = $peak / 1MB }
}

# The round with the median ratio. A machine's speed drifts, so only runs made back to back are compared.
function Get-MedianPair([int] $Rounds, [scriptblock] $Ours, [scriptblock] $Yardstick) {
    $pairs = 1..$Rounds | ForEach-Object { @{ Yardstick = & $Yardstick; Ours = & $Ours } }
    ($pairs | Sort-Object { $_.Ours / $_.Yardstick })[[Math]::Floor($Rounds / 2)]
}

function Write-Ratio([string] $What, [double] $Ours, [double] $Yardstick, [double] $Limit, [string] $Unit = 's') {
    '{0,-52} {1,8:G3} / {2,6:G4} {3,-2} = {4,5:F2}  (limit {5}: {6})' -f $What, $Ours, $Yardstick, $Unit, ($Ours / $Yardstick), $Limit, ($Ours / $Yardstick -le $Limit ? 'met' : 'MISSED')
}

function Measure-Tool([string] $Command, [string] $Name, [string] $FolderFlag, [string] $Viscosity = '1e-6m2/s', [int] $Expected = 0) {
    Measure-Run $tool, $Command, "$work/$Name.csv", '--beam', '0.1m', '--viscosity', $Viscosity, $FolderFlag, "$work/$Name" $Expected
}

# The commands that users wait for. Starting the runtime is the least that any of them can take, so --version is their yardstick.
function Measure-Everyday {
    $commands = [ordered]@{
        'predict --model savitsky' = 'predict --trim 4 --length-beam 3 --deadrise 20 --cv 3.5 --model savitsky'.Split(' ')
        'size'                     = 'size --weight 50000lb --speed 50kn --deadrise 12.5 --aspect-ratio 2'.Split(' ')
        'boat'                     = 'boat --weight 3t --beam 2.2m --deadrise 18 --lcg 2.8m --vcg 0.6m --speed 20..40kn'.Split(' ')
        'validate'                 = 'validate', '--out'
    }
    foreach ($name in $commands.Keys) {
        $isReport = $name -eq 'validate'
        $rounds = $isReport ? 3 : 7
        $current = @($tool) + $commands[$name] + ($isReport ? @("$work/report") : @())
        $pair = Get-MedianPair $rounds { (Measure-Run $current).Seconds } { (Measure-Run $tool, '--version').Seconds }
        '{0,-52} {1,8:G3} s, or {2:F1} times as long as --version' -f $name, $pair.Ours, ($pair.Ours / $pair.Yardstick)
        if ($env:PLANING_EARLIER) {
            $earlier = @($env:PLANING_EARLIER) + $commands[$name] + ($isReport ? @("$work/earlier-report") : @())
            $pair = Get-MedianPair $rounds { (Measure-Run $current).Seconds } { (Measure-Run $earlier).Seconds }
            '{0,-52} {1,8:G3} s, so it is now {2:F2} times as fast' -f '  the earlier release', $pair.Yardstick, ($pair.Yardstick / $pair.Ours)
        }
    }
}

try {
    Measure-Everyday
    if ($Everyday) { return }

    dotnet $yardsticks sweep 100000 "$work/small.csv"
    dotnet $yardsticks sweep 1000000 "$work/large.csv"
    dotnet $yardsticks boats 100000 "$work/boats.csv"

    # The runs say their own beam, as those of a model must.
    dotnet $yardsticks boats 2000 "$work/runs.csv"
    dotnet $tool import "$work/runs.csv" --beam 0.1m --viscosity 1e-6m2/s --out "$work/runs" 2>&1 | Out-Null
    $curve = @($tool) + 'boat --weight 3t --beam 2m --deadrise 20 --lcg 3.6m --vcg 0.6m --speed 20..40kn'.Split(' ')
    $pair = Get-MedianPair 5 { (Measure-Run ($curve + '--align', "$work/runs")).Seconds } { (Measure-Run $curve).Seconds }
    Write-Ratio 'a curve aligned to 2,000 runs / one without' $pair.Ours $pair.Yardstick 3

    $pair = Get-MedianPair 3 { (Measure-Tool validate boats '--out').Seconds } { (Measure-Tool validate small '--out').Seconds }
    Write-Ratio '100,000 free-running rows / as many at fixed trim' $pair.Ours $pair.Yardstick 4

    $large = Measure-Tool validate large '--out'
    $floor = Measure-Run $yardsticks, 'parse-and-write', "$work/large.csv", "$work/large/points.csv", "$work/floor.csv"
    Write-Ratio 'a million rows / only parsing and writing them' $large.Seconds $floor.Seconds 8
    Write-Ratio 'a million rows / 100,000 rows' $large.Seconds $pair.Yardstick 12
    Write-Ratio 'peak memory on a million rows / 1.25 GB' $large.Megabytes 1280 1 'MB'

    # Another viscosity moves the friction and drag of every line, so that the gate fails.
    $same, $moved = (Measure-Tool drift large '--baseline'), (Measure-Tool drift large '--baseline' '1.1e-6m2/s' 1)
    Write-Ratio 'drift on a million rows / validate' $same.Seconds $large.Seconds 2
    Write-Ratio 'the same when every row has moved' $moved.Seconds $large.Seconds 2
    Write-Ratio 'peak memory of drift / 1.25 GB' ([Math]::Max($same.Megabytes, $moved.Megabytes)) 1280 1 'MB'
}
finally {
    Remove-Item $work -Recurse -Force
}
