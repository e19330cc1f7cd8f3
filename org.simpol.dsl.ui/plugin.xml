<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The product and its perspective -->

  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="SimPol" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="SimPol"/>
      <property name="aboutText" value="SimPol: the lowest congestion, on the fewest paths.&#10;&#10;Made available under the Eclipse Public License 2.0."/>
      <property name="windowImages" value="icons/netplan.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.simpol.dsl.ui.perspective" name="SimPol" icon="icons/netplan.svg"
      class="org.simpol.dsl.ui.internal.workbench.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.simpol.dsl.ui.internal.workbench.Startup"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.simpol.dsl.ui.manual" name="SimPol Manual" categoryId="org.eclipse.ui.category.help"
      defaultHandler="org.simpol.dsl.ui.internal.workbench.Manual"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.main.ext">
      <command commandId="org.simpol.dsl.ui.manual"/>
    </menuContribution>
  </extension>

  <!-- Wizards -->

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.simpol.dsl.ui.wizards" name="SimPol"/>
    <wizard id="org.simpol.dsl.ui.newNetwork" name="SimPol Network" category="org.simpol.dsl.ui.wizards"
      icon="icons/netplan.svg" class="org.simpol.dsl.ui.internal.wizards.NewNetworkWizard">
      <description>Create a .netplan file with a small network to start from.</description>
    </wizard>
    <wizard id="org.simpol.dsl.ui.newExamples" name="SimPol Example Project" category="org.simpol.dsl.ui.wizards"
      icon="icons/netplan.svg" class="org.simpol.dsl.ui.internal.wizards.ExampleProjectWizard"
      project="true" finalPerspective="org.simpol.dsl.ui.perspective">
      <description>Create a project with example networks.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.simpol.dsl.ui.wizards" name="SimPol"/>
    <wizard id="org.simpol.dsl.ui.importNetwork" name="Network from Another Tool" category="org.simpol.dsl.ui.wizards"
      icon="icons/netplan.svg" class="org.simpol.dsl.ui.internal.wizards.ImportWizard">
      <description>Convert a table of links, or another tool's network, to a .netplan.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="org.simpol.dsl.ui.newNetwork">
      <enablement><adapt type="org.eclipse.core.resources.IResource"/></enablement>
    </commonWizard>
  </extension>

  <!-- The editor -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.simpol.dsl.ui.netplan" name="SimPol Network" file-extensions="netplan"
      base-type="org.eclipse.core.runtime.text" priority="high" default-charset="UTF-8"
      describer="org.simpol.dsl.ui.internal.editor.EncodingDescriber"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.simpol.dsl.ui.netplan"
      editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.simpol.dsl.ui.netplan" icon="icons/netplan.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.simpol.dsl.ui.netplan"
      class="org.simpol.dsl.ui.internal.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.simpol.dsl.ui.netplan"
      class="org.simpol.dsl.ui.internal.editor.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.simpol.dsl.ui.netplan"
      class="org.simpol.dsl.ui.internal.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.simpol.dsl.ui.netplan"
      class="org.simpol.dsl.ui.internal.editor.ProposalProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.simpol.dsl.ui.netplan"
      class="org.simpol.dsl.ui.internal.editor.HoverProvider"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.simpol.dsl.ui.netplan"
      class="org.simpol.dsl.ui.internal.problems.LiveValidation"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.simpol.dsl.ui.netplan"
      class="org.simpol.dsl.ui.internal.problems.LineFixes"/>
  </extension>

  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.simpol.dsl.ui.hyperlinks" name="SimPol Names and Tables"
      targetId="org.eclipse.ui.genericeditor.GenericEditor" activate="true"
      class="org.simpol.dsl.ui.internal.editor.Hyperlinks"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor"
      class="org.simpol.dsl.ui.internal.editor.OutlinePage$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="problem" name="Network Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.simpol.dsl.ui.problem"
      class="org.simpol.dsl.ui.internal.problems.MarkerFixes">
      <attribute name="fixable" value="true"/>
    </markerResolutionGenerator>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.simpol.dsl.ui.editing" name="Editing a Network"
      parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.simpol.dsl.ui.isEditing">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.simpol.dsl.ui.editing"/></iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.simpol.dsl.ui.rename" name="Rename" categoryId="org.eclipse.ui.category.textEditor"
      description="Give the name at the cursor another, wherever it is used"
      defaultHandler="org.simpol.dsl.ui.internal.editor.RenameCommand"/>
    <command id="org.simpol.dsl.ui.format" name="Format" categoryId="org.eclipse.ui.category.textEditor"
      description="Give the file the standard layout"
      defaultHandler="org.simpol.dsl.ui.internal.editor.FormatTextCommand"/>
    <command id="org.simpol.dsl.ui.toggleComment" name="Toggle Comment" categoryId="org.eclipse.ui.category.textEditor"
      description="Turn the selected lines into comments, or back"
      defaultHandler="org.simpol.dsl.ui.internal.editor.ToggleCommentCommand"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.simpol.dsl.ui.rename" sequence="M2+M3+R" contextId="org.simpol.dsl.ui.editing"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.simpol.dsl.ui.format" sequence="M1+M2+F" contextId="org.simpol.dsl.ui.editing"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.simpol.dsl.ui.toggleComment" sequence="M1+/" contextId="org.simpol.dsl.ui.editing"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.simpol.dsl.ui.toggleComment" sequence="M1+7" contextId="org.simpol.dsl.ui.editing"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <separator name="org.simpol.dsl.ui.editing" visible="true"/>
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition">
        <visibleWhen><reference definitionId="org.simpol.dsl.ui.isEditing"/></visibleWhen>
      </command>
      <command commandId="org.simpol.dsl.ui.rename" label="Rename…">
        <visibleWhen><reference definitionId="org.simpol.dsl.ui.isEditing"/></visibleWhen>
      </command>
      <command commandId="org.simpol.dsl.ui.format" label="Format">
        <visibleWhen><reference definitionId="org.simpol.dsl.ui.isEditing"/></visibleWhen>
      </command>
      <command commandId="org.simpol.dsl.ui.toggleComment" label="Toggle Comment">
        <visibleWhen><reference definitionId="org.simpol.dsl.ui.isEditing"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.simpol.dsl.ui.syntax" label="SimPol Editor"/>
    <colorDefinition id="org.simpol.dsl.ui.syntax.keyword" label="Keywords" value="127,0,85" categoryId="org.simpol.dsl.ui.syntax"/>
    <colorDefinition id="org.simpol.dsl.ui.syntax.node" label="Nodes" value="0,88,176" categoryId="org.simpol.dsl.ui.syntax"/>
    <colorDefinition id="org.simpol.dsl.ui.syntax.link" label="Link names" value="150,75,0" categoryId="org.simpol.dsl.ui.syntax"/>
    <colorDefinition id="org.simpol.dsl.ui.syntax.name" label="Other names" value="60,60,60" categoryId="org.simpol.dsl.ui.syntax"/>
    <colorDefinition id="org.simpol.dsl.ui.syntax.tag" label="Tags" value="0,115,125" categoryId="org.simpol.dsl.ui.syntax"/>
    <colorDefinition id="org.simpol.dsl.ui.syntax.number" label="Numbers" value="9,115,70" categoryId="org.simpol.dsl.ui.syntax"/>
    <colorDefinition id="org.simpol.dsl.ui.syntax.unit" label="Units" value="9,115,70" categoryId="org.simpol.dsl.ui.syntax"/>
    <colorDefinition id="org.simpol.dsl.ui.syntax.string" label="File names" value="163,21,21" categoryId="org.simpol.dsl.ui.syntax"/>
    <colorDefinition id="org.simpol.dsl.ui.syntax.comment" label="Comments" value="105,112,120" categoryId="org.simpol.dsl.ui.syntax"/>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Running and results -->

  <extension point="org.eclipse.ui.views">
    <category id="org.simpol.dsl.ui.views" name="SimPol"/>
    <view id="org.simpol.dsl.ui.routes" name="Routes" category="org.simpol.dsl.ui.views" icon="icons/netplan.svg"
      class="org.simpol.dsl.ui.internal.routes.RoutesView"/>
    <view id="org.simpol.dsl.ui.results" name="Results" category="org.simpol.dsl.ui.views" icon="icons/results.svg"
      class="org.simpol.dsl.ui.internal.tables.ResultsView"/>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="overload" name="Overloaded Link">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.simpol.dsl.ui.planning" name="SimPol"/>
    <command id="org.simpol.dsl.ui.plan" name="Plan" categoryId="org.simpol.dsl.ui.planning"
      description="Plan the network with the policy last used, or its first"
      defaultHandler="org.simpol.dsl.ui.internal.run.RunCommand:plan"/>
    <command id="org.simpol.dsl.ui.planWithPolicy" name="Plan with Policy" categoryId="org.simpol.dsl.ui.planning"
      description="Choose one of the file's policies, and plan"
      defaultHandler="org.simpol.dsl.ui.internal.run.RunCommand:ask"/>
    <command id="org.simpol.dsl.ui.asYouType" name="Plan as You Type" categoryId="org.simpol.dsl.ui.planning"
      description="Plan again at each pause in typing, without saving"
      defaultHandler="org.simpol.dsl.ui.internal.run.AsYouTypeSwitch">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:false"/>
    </command>
    <command id="org.simpol.dsl.ui.tradeoff" name="Trace Trade-off" categoryId="org.simpol.dsl.ui.planning"
      description="Find how many paths a little more congestion saves"
      defaultHandler="org.simpol.dsl.ui.internal.run.RunCommand:tradeoff"/>
    <command id="org.simpol.dsl.ui.failures" name="Try Failures" categoryId="org.simpol.dsl.ui.planning"
      description="Plan, then fail each link and risk group in turn"
      defaultHandler="org.simpol.dsl.ui.internal.run.RunCommand:failures"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.simpol.dsl.ui.plan" icon="icons/plan.svg"/>
    <image commandId="org.simpol.dsl.ui.asYouType" icon="icons/as-you-type.svg"/>
    <image commandId="org.simpol.dsl.ui.tradeoff" icon="icons/tradeoff.svg"/>
    <image commandId="org.simpol.dsl.ui.failures" icon="icons/failures.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.simpol.dsl.ui.plan" sequence="F9" contextId="org.eclipse.ui.contexts.window"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.simpol.dsl.ui.planWithPolicy" sequence="M2+F9" contextId="org.eclipse.ui.contexts.window"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.simpol.dsl.ui.planningAtHand">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.simpol.dsl.ui.perspective"/></with>
        <with variable="activeEditorInput">
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="netplan"/>
          </adapt>
        </with>
      </or>
    </definition>
    <definition id="org.simpol.dsl.ui.oneNetworkSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <or>
              <test property="org.eclipse.core.resources.extension" value="netplan"/>
              <test property="org.eclipse.core.resources.extension" value="graph"/>
              <test property="org.eclipse.core.resources.extension" value="gml"/>
              <test property="org.eclipse.core.resources.extension" value="graphml"/>
              <test property="org.eclipse.core.resources.extension" value="brite"/>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.simpol.dsl.ui.planMenu" label="Plan" mnemonic="l">
        <visibleWhen><reference definitionId="org.simpol.dsl.ui.planningAtHand"/></visibleWhen>
        <command commandId="org.simpol.dsl.ui.plan" label="Plan" mnemonic="P"/>
        <command commandId="org.simpol.dsl.ui.planWithPolicy" label="Plan with Policy…" mnemonic="o"/>
        <command commandId="org.simpol.dsl.ui.asYouType" style="toggle" mnemonic="y"/>
        <dynamic id="org.simpol.dsl.ui.analyses" class="org.simpol.dsl.ui.internal.run.AnalysisMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.simpol.dsl.ui.planTools" label="SimPol">
        <command commandId="org.simpol.dsl.ui.plan" label="Plan" mode="FORCE_TEXT"
          tooltip="Plan the network with the policy last used, or its first">
          <visibleWhen><reference definitionId="org.simpol.dsl.ui.planningAtHand"/></visibleWhen>
        </command>
        <command commandId="org.simpol.dsl.ui.asYouType" label="As You Type" style="toggle" mode="FORCE_TEXT"
          tooltip="Plan again at each pause in typing, without saving">
          <visibleWhen><reference definitionId="org.simpol.dsl.ui.planningAtHand"/></visibleWhen>
        </command>
        <command commandId="org.simpol.dsl.ui.tradeoff" label="Trade-off" mode="FORCE_TEXT"
          tooltip="Find how many paths a little more congestion saves">
          <visibleWhen><reference definitionId="org.simpol.dsl.ui.planningAtHand"/></visibleWhen>
        </command>
        <command commandId="org.simpol.dsl.ui.failures" label="Failures" mode="FORCE_TEXT"
          tooltip="Plan, then fail each link and risk group in turn">
          <visibleWhen><reference definitionId="org.simpol.dsl.ui.planningAtHand"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>

  <!-- The explorer offers Run As only for what declares this adapter. None is ever made. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.simpol.dsl.ui.launch.plan" label="SimPol Plan" icon="icons/plan.svg" modes="run"
      description="Plan the network with the policy last used, or its first"
      class="org.simpol.dsl.ui.internal.run.RunCommand:plan">
      <contextualLaunch>
        <enablement><reference definitionId="org.simpol.dsl.ui.oneNetworkSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.simpol.dsl.ui.launch.tradeoff" label="SimPol Trade-off" icon="icons/tradeoff.svg" modes="run"
      description="Find how many paths a little more congestion saves"
      class="org.simpol.dsl.ui.internal.run.RunCommand:tradeoff">
      <contextualLaunch>
        <enablement><reference definitionId="org.simpol.dsl.ui.oneNetworkSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.simpol.dsl.ui.launch.failures" label="SimPol Failures" icon="icons/failures.svg" modes="run"
      description="Plan, then fail each link and risk group in turn"
      class="org.simpol.dsl.ui.internal.run.RunCommand:failures">
      <contextualLaunch>
        <enablement><reference definitionId="org.simpol.dsl.ui.oneNetworkSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
  </extension>

</plugin>
