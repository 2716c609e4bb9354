using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Base64Gen.Generators.Analyzers;

/// <summary>Finds the calls that another generator has taken over. The rest go by reflection, which sees all of an id.</summary>
internal static class InterceptedCalls
{
    /// <summary>Roslyn has it from 4.11 on. Before that, every call is taken for intercepted if the generator wrote anything.</summary>
    private static readonly System.Reflection.MethodInfo? GetInterceptor =
        typeof(Microsoft.CodeAnalysis.CSharp.CSharpExtensions).GetMethod("GetInterceptorMethod");

    /// <param name="start">The project.</param>
    /// <param name="generatedFile">The name of the file that the other generator writes.</param>
    /// <param name="warning">What to report on an intercepted call.</param>
    /// <param name="findFaults">Gives a message for each fault that a call has if it is intercepted.</param>
    public static void Check(
        CompilationStartAnalysisContext start,
        string generatedFile,
        DiagnosticDescriptor warning,
        Func<IInvocationOperation, IEnumerable<string>> findFaults)
    {
        if (!start.Compilation.SyntaxTrees.Any(tree => tree.FilePath.EndsWith(generatedFile, StringComparison.Ordinal)))
            return;

        start.RegisterOperationAction(Report, OperationKind.Invocation);

        void Report(OperationAnalysisContext context)
        {
            var call = (IInvocationOperation)context.Operation;
            if (call.Syntax is not InvocationExpressionSyntax syntax)
                return;

            SyntaxNode name = syntax.Expression is MemberAccessExpressionSyntax access ? access.Name : syntax.Expression;
            foreach (string message in findFaults(call).Where(_ => IsIntercepted(call, context.CancellationToken)))
                context.ReportDiagnostic(Diagnostic.Create(warning, name.GetLocation(), message));
        }
    }

    /// <summary>The argument as it was written, before any conversion to the parameter's type.</summary>
    public static IOperation? Argument(this IInvocationOperation call, string parameter)
    {
        IOperation? value = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == parameter)?.Value;
        while (value is IConversionOperation conversion)
            value = conversion.Operand;
        return value;
    }

    private static bool IsIntercepted(IInvocationOperation call, CancellationToken cancellation) =>
        GetInterceptor is null || GetInterceptor.Invoke(null, [call.SemanticModel, call.Syntax, cancellation]) is not null;
}
