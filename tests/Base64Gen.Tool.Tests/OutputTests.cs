using System.Diagnostics;
using System.Runtime.Versioning;

namespace Base64Gen.Tool.Tests;

public class OutputTests
{
    [Fact]
    public void A_failure_leaves_the_folder_as_it_was()
    {
        using var folder = new Folder();
        string kept = folder.Add("kept", "before"), badAtItsEnd = new string('A', 400_000) + "!";

        Run.With(badAtItsEnd, "decode", "-o", kept).Failed(1, "column 400001");
        Run.With(badAtItsEnd, "decode", "-o", folder["new"]).Failed(1, "column 400001");

        Assert.Equal("before", File.ReadAllText(kept));
        Assert.Equal(["kept"], folder.Names);
    }

    [Fact]
    public void The_output_may_be_the_input()
    {
        using var folder = new Folder();
        string file = folder.Add("file", new string('a', 300_000));

        Run.Of("encode", file, "-o", file);
        Assert.Equal(400_001, new FileInfo(file).Length);
        Run.Of("decode", file, "-o", file);
        Assert.Equal(new string('a', 300_000), File.ReadAllText(file));
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void Permissions_and_symbolic_links_are_kept()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupExecute;
        using var folder = new Folder();
        Directory.CreateDirectory(folder["a/b"]);
        File.SetUnixFileMode(folder.Add("a/real", "before"), Mode);
        Directory.CreateSymbolicLink(folder["short"], "a/b");
        File.CreateSymbolicLink(folder["a/b/link"], "../real");
        File.CreateSymbolicLink(folder["dangling"], "made");
        File.CreateSymbolicLink(folder["loop"], "loop");

        Run.With("YQ==", "decode", "-o", folder["short/link"]);
        Run.With("Yg==", "decode", "-o", folder["dangling"]);

        Assert.Equal(("a", Mode), (File.ReadAllText(folder["a/real"]), File.GetUnixFileMode(folder["a/real"])));
        Assert.Equal("../real", new FileInfo(folder["a/b/link"]).LinkTarget);
        Assert.Equal("b", File.ReadAllText(folder["made"]));
        Run.With("YQ==", "decode", "-o", folder["loop"]).Failed(2, "loop");
    }

    [UnixFact]
    public void A_named_pipe_is_written_and_not_replaced() =>
        Assert.Equal("YQ==\npipe\n", Shell("mkfifo f; cat f & tool encode -t a -o f; wait; test -p f && echo pipe"));

    [UnixFact]
    public void Standard_output_keeps_its_place_in_a_shared_file() =>
        Assert.Equal("1\nYQ==\nYg==\n2\n", Shell("{ echo 1; tool encode -t a; tool encode -t b -o /dev/stdout; echo 2; } >f; cat f"));

    [UnixFact]
    public void A_closed_pipe_ends_endless_work_quietly() =>
        Assert.Equal("AAAA2\n", Shell("{ tool encode /dev/zero 2>log; echo $? >>log; } | head -c 4; cat log"));

    [UnixFact]
    public void A_closed_standard_stream_is_reported() =>
        Assert.Matches("standard input: It is closed.\n.*standard output: It is closed", Shell("tool decode 2>&1 <&-; tool encode -t a 2>&1 >&-"));

    [UnixFact]
    public void A_signal_leaves_the_folder_as_it_was() => Assert.Equal("before\nin\nout\n", Shell("""
        echo before >out; mkfifo in
        "$DOTNET" "$TOOL" encode in -o out &
        exec 3>in
        until ls -A | grep -q base64gen || ! kill -0 $!; do sleep 0.05; done
        kill $!; wait; cat out; ls -A
        """));

    private static string Shell(string script)
    {
        using var folder = new Folder();
        var start = new ProcessStartInfo("sh", ["-c", "tool() { \"$DOTNET\" \"$TOOL\" \"$@\"; }\n" + script])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            Environment = { ["DOTNET"] = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", ["TOOL"] = typeof(Cli).Assembly.Location },
        };
        using Process shell = Process.Start(start);
        if (!shell.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            shell.Kill(entireProcessTree: true);
            Assert.Fail("The tool hangs.");
        }

        return shell.StandardOutput.ReadToEnd();
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a Unix shell and file system." : null;
    }
}
