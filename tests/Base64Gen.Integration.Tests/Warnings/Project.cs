using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Base64Gen.Integration.Tests.Warnings;

/// <summary>A user's project, built with our generator and the SDK's own. A test compares its warnings with what it really does.</summary>
internal sealed class Project
{
    public const string Json = "System.Text.Json.SourceGeneration";
    public const string RequestDelegates = "Microsoft.AspNetCore.Http.RequestDelegateGenerator";
    public const string Binder = "Microsoft.Extensions.Configuration.Binder.SourceGeneration";

    /// <summary>The text of 7 is <c>n7</c>. It lacks its ending, so that a test can add to it.</summary>
    public const string Id = """[Alphabet("0123456789"), EncodedId(Prefix = "n")] public readonly partial record struct Id(int Value)""";

    private const string Ours = "Base64Gen.Generators";

    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Text.Json;
        global using System.Text.Json.Serialization;
        global using Base64Gen;
        global using Microsoft.AspNetCore.Builder;
        global using Microsoft.AspNetCore.Http;
        global using Microsoft.AspNetCore.Mvc;
        global using Microsoft.Extensions.Configuration;
        global using Microsoft.Extensions.DependencyInjection;
        global using Microsoft.Extensions.Options;
        """;

    private readonly Compilation _output;
    private readonly Project? _library;
    private readonly Lazy<byte[]> _image;

    /// <param name="source">Its one file.</param>
    /// <param name="generators">Those of the SDK that are turned on.</param>
    /// <param name="library">A project that it refers to.</param>
    public Project(string source, string[] generators, Project? library = null)
    {
        // The sample declares ids.
        IEnumerable<MetadataReference> references = Compiler.References.Where(file => !file.FilePath!.Contains("Base64Gen.Sample"));
        if (library is not null)
            references = references.Append(MetadataReference.CreateFromImage(library._image.Value));

        IEnumerable<ISourceGenerator> all =
            generators.Prepend(Ours).SelectMany(Create<IIncrementalGenerator>).Select(generator => generator.AsSourceGenerator());
        CSharpGeneratorDriver.Create(all, parseOptions: Compiler.ParseOptions)
            .RunGeneratorsAndUpdateCompilation(Compiler.Create([source, Usings], references), out _output, out _);
        _library = library;
        _image = new(() => Compiler.Emit(_output));
    }

    public Task<ImmutableArray<Diagnostic>> Warnings() =>
        _output.WithAnalyzers([.. Create<DiagnosticAnalyzer>(Ours)]).GetAnalyzerDiagnosticsAsync();

    /// <summary>How many callbacks the analyzer has registered for the project's symbols and operations.</summary>
    public async Task<int> Callbacks()
    {
        DiagnosticAnalyzer analyzer = Create<DiagnosticAnalyzer>(Ours).Single();
        var counts = await _output.WithAnalyzers([analyzer]).GetAnalyzerTelemetryInfoAsync(analyzer, CancellationToken.None);
        return counts.OperationActionsCount + counts.SymbolActionsCount + counts.CompilationEndActionsCount;
    }

    /// <summary>The project must get this one warning if it has the fault, and none otherwise.</summary>
    public async Task AssertWarns(string id, bool hasFault) =>
        Assert.Equal(hasFault ? [id] : [], (await Warnings()).Select(warning => warning.Id == id ? id : warning.ToString()));

    /// <summary>Calls the project's <c>App.Run</c>.</summary>
    public object? Run(params object[] arguments)
    {
        Assembly program = Compiler.Load(_image.Value, _library?._image.Value);
        return program.GetType("App")!.GetMethod("Run")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    private static IEnumerable<T> Create<T>(string assembly)
    {
        string path = Compiler.ListedByTheBuild("generator-folders.txt")
            .Select(folder => Path.Combine(folder, assembly + ".dll"))
            .First(File.Exists);
        return Assembly.LoadFrom(path).GetExportedTypes()
            .Where(typeof(T).IsAssignableFrom)
            .Select(type => (T)Activator.CreateInstance(type)!);
    }
}
