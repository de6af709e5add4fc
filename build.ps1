<#
.SYNOPSIS
Runs targets in order, and stops at the first that fails: dotnet tool restore; dotnet pwsh build.ps1 [TARGET...]

build         Build everything in Release, with the analyzers and the locked packages.
lint          Check the formatting.
test          Run the tests, and fail if none is found.
browser       Test the HTML report in Chromium, which must be on the PATH or named by PLANING_BROWSER.
report        Write reports/ again.
pack          Pack the tool and both libraries into artifacts/packages.
try-packages  Install the packed tool and use the packed libraries, outside this repository.
bench         Run the benchmarks.
mutate        Test the tests with Stryker, into artifacts/mutation. The models alone take a quarter of an hour.
              -Only names one or more of Models, Screening, Statistics, Scoring, Advice and Gate, with commas between.
              Gate is the folder Drift with the rules for ties and rankings, and uses only the quick tests marked Part=Gate.
pull-request  build, lint, test, pack and try-packages.
nightly       Write today's report to artifacts/report, and fail if its results differ from those in reports/.
fetched       Download the datasets that may not be bundled, and score them. The other targets download only packages.

With no target: build, test, report and pack.
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(ValueFromRemainingArguments)] [string[]] $Targets = ('build', 'test', 'report', 'pack'),
    [string] $Only = 'Models,Screening,Statistics,Scoring,Advice,Gate'
)

$ErrorActionPreference = 'Stop'
# Without this, a failed dotnet call would leave the script green.
$PSNativeCommandUseErrorActionPreference = $true
Set-Location $PSScriptRoot

$artifacts = Join-Path $PSScriptRoot 'artifacts'
$packages = Join-Path $artifacts 'packages'
$done = [Collections.Generic.HashSet[string]]::new()

function Invoke-Target([string[]] $Names) {
    foreach ($name in $Names) {
        if ($done.Add($name)) {
            Write-Host "== $name"
            & $steps[$name]
        }
    }
}

function Invoke-Planing { dotnet src/Planing.Cli/bin/Release/net10.0/Planing.Cli.dll @args }

function Reset-Folder([string] $Path) {
    if (Test-Path $Path) { Remove-Item $Path -Recurse -Force }
}

# dotnet test succeeds even if it finds no test, so the tests that passed are counted here.
function Invoke-Tests([string] $Project, [string] $Results) {
    Reset-Folder $Results
    dotnet test $Project --configuration Release --no-build --logger trx --results-directory $Results
    $passed = (Get-ChildItem "$Results/*.trx" | Select-Xml '//*[local-name()="Counters"]/@passed' | ForEach-Object { [int] $_.Node.Value } | Measure-Object -Sum).Sum
    if (-not $passed) { throw 'No test ran.' }
}

function Get-Datasets([string] $Folder) {
    $PSNativeCommandUseErrorActionPreference = $false
    Invoke-Planing fetch --out $Folder | Out-Host
    $LASTEXITCODE -eq 0
}

# Linux can hide the system's fonts from one process, where the machine allows a mount namespace.
function Test-CanHideFonts {
    $PSNativeCommandUseErrorActionPreference = $false
    if (-not ($IsLinux -and (Test-Path /usr/share/fonts) -and (Get-Command unshare -ErrorAction Ignore))) { return $false }
    unshare --map-root-user --mount mount -t tmpfs none /usr/share/fonts 2>$null
    $LASTEXITCODE -eq 0
}

function Test-Tool([string] $Version) {
    dotnet tool install Planing.Cli --version $Version --tool-path tool --source $packages
    ./tool/planing validate --out report | Out-Null
    if (-not (Test-Path report/html/plotly.min.js)) { throw 'The packed tool wrote no explorer.' }
    ./tool/planing drift --baseline "$PSScriptRoot/reports"
    if (-not (Test-CanHideFonts)) {
        Write-Host 'No fonts were hidden: this machine has none in /usr/share/fonts, or cannot hide them.'
        return
    }
    unshare --map-root-user --mount sh -c 'mount -t tmpfs none /usr/share/fonts && ./tool/planing validate --out bare' | Out-Null
    if (Compare-Object (Get-FileHash report/plots/*).Hash (Get-FileHash bare/plots/*).Hash) { throw 'The plots differ on a system without fonts.' }
    Write-Host 'The plots are the same on a system without fonts.'
}

function Test-Libraries([string] $Version) {
    dotnet new console --output consumer --no-restore
    dotnet add consumer package Planing.Validation --version $Version --no-restore
    foreach ($example in 'OwnModel', 'Jobs') {
        Get-Content "$PSScriptRoot/examples/$example/Program.cs" | Set-Content consumer/Program.cs
        # The example gets its own package folder, because the shared folder may hold an earlier build of this version.
        dotnet run --project consumer "--property:RestoreAdditionalProjectSources=$packages" "--property:RestorePackagesPath=$PWD/nuget"
    }
    if (-not (Test-Path baseline/fits.csv)) { throw 'The example of the jobs wrote no baseline.' }
    if (-not (Test-Path my-report/plots/parity-slender-body.png)) { throw 'The example wrote no report.' }
}

# A part is Models, Gate, or a folder of Planing.Validation.
function Invoke-Stryker([string] $Part) {
    if ($Part -eq 'Models') {
        $tests, $option, $value = 'Planing.Models.Tests', '--mutate', '**/*.cs'
    }
    elseif ($Part -eq 'Gate') {
        $tests, $option, $value = 'Planing.Validation.Tests', '--config-file', 'stryker-config.gate.json'
    }
    elseif ($Part -cin (Get-ChildItem src/Planing.Validation -Directory).Name) {
        $tests, $option, $value = 'Planing.Validation.Tests', '--mutate', "**/$Part/*.cs"
    }
    else {
        throw "Planing.Validation has no folder '$Part'."
    }

    # Stryker is in the tests' own tool manifest, so that nothing else has to download it.
    Push-Location "tests/$tests"
    try { dotnet tool restore; dotnet stryker $option "$value" --output "$artifacts/mutation/$Part" --skip-version-check }
    finally { Pop-Location }
}

$steps = [ordered]@{
    'build'        = { dotnet build --configuration Release -property:RestoreLockedMode=true }
    'lint'         = { Invoke-Target build; dotnet format --verify-no-changes --no-restore }
    'test'         = { Invoke-Target build; Invoke-Tests Planing.sln "$artifacts/tests" }
    'browser'      = {
        dotnet build tests/Planing.Browser.Tests --configuration Release -property:RestoreLockedMode=true
        Invoke-Tests tests/Planing.Browser.Tests "$artifacts/browser-tests"
        dotnet format tests/Planing.Browser.Tests --verify-no-changes --no-restore
    }
    'report'       = { Invoke-Target build; Invoke-Planing validate --out reports }
    'pack'         = {
        Invoke-Target build
        Reset-Folder $packages
        dotnet pack --configuration Release --no-build --output $packages
        $size = (Get-Item "$packages/Planing.Cli.*.nupkg").Length / 1e6
        Write-Host ('The tool is {0:F1} MB.' -f $size)
        if ($size -ge 40) { throw 'The tool must stay under 40 MB.' }
    }
    'try-packages' = {
        Invoke-Target pack
        $version = Invoke-Planing --version
        $outside = New-Item -ItemType Directory (Join-Path ([IO.Path]::GetTempPath()) "planing-$([guid]::NewGuid())")
        Push-Location $outside
        try { Test-Tool $version; Test-Libraries $version }
        finally { Pop-Location; Remove-Item $outside -Recurse -Force -ErrorAction Ignore }
    }
    'bench'        = {
        Invoke-Target build
        $benchmarks = 'tests/Planing.Benchmarks/bin/Release/net10.0/Planing.Benchmarks.dll', '--inProcess', '--artifacts', "$artifacts/benchmarks"
        # Only the first has a limit close to its time. The others show allocations and rough times, which a short run gives.
        dotnet @benchmarks --filter '*ShufordBenchmarks*' --iterationCount 60 --iterationTime 100
        dotnet @benchmarks --filter '*CatalogBenchmarks*' '*BalanceBenchmarks*' --warmupCount 3 --iterationCount 5 --iterationTime 30
        & tests/Planing.Benchmarks/whole-process.ps1
    }
    'mutate'       = { $Only.Split(',') | ForEach-Object { Invoke-Stryker $_ } }
    'pull-request' = { Invoke-Target build, lint, test, pack, try-packages }
    'nightly'      = {
        Invoke-Target build
        # The report comes first, so that it is there to publish when the gate fails.
        Invoke-Planing validate --out "$artifacts/report"
        Remove-Item "$artifacts/drift.md" -ErrorAction Ignore
        Invoke-Planing drift --baseline reports --summary ($env:GITHUB_STEP_SUMMARY ?? "$artifacts/drift.md")
    }
    'fetched'      = {
        Invoke-Target build
        if (Get-Datasets "$artifacts/fetched") {
            Invoke-Planing validate --with "$artifacts/fetched" --out "$artifacts/fetched-report"
        }
        else {
            Write-Host '::warning::The download failed, so only the bundled datasets were scored.'
        }
    }
}

$unknown = $Targets | Where-Object { -not $steps.Contains($_) }
if ($unknown) { throw "There is no target '$unknown'. Choose from: $($steps.Keys -join ', ')." }
Invoke-Target $Targets
exit 0
