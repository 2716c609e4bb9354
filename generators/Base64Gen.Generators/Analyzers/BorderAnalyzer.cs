using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Base64Gen.Generators.Analyzers;

/// <summary>
/// Warns where one of .NET's own source generators would turn an id into zero. No generator can see what another adds, but an
/// analyzer runs after them all.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class BorderAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Warnings.JsonContext, Warnings.RequestDelegate, Warnings.Configuration);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start =>
        {
            if (!IdSymbols.AnyIn(start.Compilation))
                return;

            JsonContextCheck.Register(start);
            RequestDelegateCheck.Register(start);
            ConfigurationCheck.Register(start);
        });
    }
}
