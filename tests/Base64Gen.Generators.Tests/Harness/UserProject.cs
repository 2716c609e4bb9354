namespace Base64Gen.Generators.Tests.Harness;

/// <summary>A user's project, with the strictest settings: checked arithmetic, no unsafe code, XML docs and every warning.</summary>
internal sealed record UserProject(params string[] Files)
{
    public const string Usings = "using Base64Gen;\n";

    /// <summary>Taken from the running framework, so that no test needs a network. Base64Gen is the last.</summary>
    public static readonly MetadataReference[] Framework =
    [
        .. new[] { "System.Private.CoreLib", "System.Runtime", "System.Memory", "System.Text.Encoding.Extensions" }
            .Concat(["System.ObjectModel", "System.Linq.Expressions", "System.ComponentModel.TypeConverter", "System.Text.Json"])
            .Select(name => Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), name + ".dll"))
            .Append(typeof(Codec).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public string Name { get; init; } = "App";

    public LanguageVersion Language { get; init; } = LanguageVersion.CSharp12;

    /// <summary>Another release of Base64Gen, to compile against in place of this one.</summary>
    public MetadataReference Release { get; init; }

    public Generation[] Libraries { get; init; } = [];

    public CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    public static UserProject Declaring(string arguments) => new($"[Alphabet({arguments})] static partial class C {{ }}");

    public CSharpCompilation Compile() => CSharpCompilation.Create(
        Name,
        Files.Select((text, index) => CSharpSyntaxTree.ParseText(WithUsings(text), ParseOptions, $"File{index}.cs")),
        [.. Framework[..^1], Release ?? Framework[^1], .. Libraries.Select(library => MetadataReference.CreateFromImage(library.Emit()))],
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, checkOverflow: true, allowUnsafe: false, warningLevel: 9999));

    public GeneratorDriver CreateDriver() => CSharpGeneratorDriver.Create(
        [new AlphabetGenerator().AsSourceGenerator()],
        parseOptions: ParseOptions,
        driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    /// <summary>Runs the generator, then again on a new compilation, where every step must come from the cache.</summary>
    public Generation Generate()
    {
        CSharpCompilation input = Compile();
        GeneratorDriver driver = CreateDriver().RunGeneratorsAndUpdateCompilation(input, out Compilation output, out _);
        GeneratorRunResult first = driver.GetRunResult().Results.Single();
        Assert.Null(first.Exception);

        GeneratorRunResult second = driver.RunGenerators(input.AddSyntaxTrees(CSharpSyntaxTree.ParseText("", ParseOptions))).GetRunResult().Results.Single();
        Assert.Equal(0, Steps.Changed(second, "Parsing") + Steps.Changed(second, "Validation") + Steps.Changed(second, "Planning"));
        Assert.Equal(first.Diagnostics.Select(each => each.ToString()), second.Diagnostics.Select(each => each.ToString()));
        if (first.Diagnostics.IsEmpty)
            Assert.Equal(0, Steps.Emitted(second));
        return new Generation(this, first, output);
    }

    /// <summary>Compiles the project without a warning, loads it and gives the value of an expression in it.</summary>
    public object Evaluate(string expression) =>
        (this with { Files = [.. Files, $"static class Probe {{ public static object Run() => {expression}; }}"] }).Generate().Call("Probe", "Run");

    private static string WithUsings(string text) =>
        text.Contains("[Alphabet") || text.Contains("[Encoded") || text.Contains("[RandomCode") ? Usings + text : text;
}
