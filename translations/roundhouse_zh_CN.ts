<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>A block cannot be wired to itself.</source>
        <translation>方框不能连接到自身。</translation>
    </message>
    <message>
        <source>Nothing can lead into In: the diagram starts there.</source>
        <translation>连线不能接入“输入”：框图从这里开始。</translation>
    </message>
    <message>
        <source>Nothing can follow Out: the diagram ends there.</source>
        <translation>“输出”之后不能再连线：框图到这里结束。</translation>
    </message>
    <message>
        <source>These two are already wired.</source>
        <translation>这两个方框已经相连。</translation>
    </message>
    <message>
        <source>the likelihood has no maximum: these records do not pin the law down</source>
        <translation>似然函数没有最大值：这些记录不足以确定分布</translation>
    </message>
    <message>
        <source>%1 cannot be fitted: %2</source>
        <translation>无法拟合%1：%2</translation>
    </message>
    <message>
        <source>the only failure is the longest time, which says nothing about the spread of lives; fix the shape, or wait for more failures</source>
        <translation>唯一的故障恰是最长的时间，无法反映寿命的离散程度；请固定形状参数，或积累更多故障记录</translation>
    </message>
    <message>
        <source>all failure times are equal and no part has run longer, which says nothing about the spread of lives; fix the shape, or add more records</source>
        <translation>所有故障时间都相同，且没有部件运行得更久，无法反映寿命的离散程度；请固定形状参数，或补充记录</translation>
    </message>
    <message>
        <source>With so few failures (%1), the law is uncertain: look at its bounds</source>
        <translation>故障数太少（%1），分布不确定性较大：请查看其置信限</translation>
    </message>
    <message>
        <source>The median life, %1, lies far beyond the longest time in the data, %2: do not trust the law past that</source>
        <translation>中位寿命 %1 远超数据中的最长时间 %2：超出该时间后，分布不可信</translation>
    </message>
    <message>
        <source>The law strays from the data by up to %1; there may be more than one cause of failure</source>
        <translation>分布与数据的偏差最大达 %1；故障原因可能不止一种</translation>
    </message>
    <message>
        <source>The log has services in it, and this law is for parts that are serviced as they were</source>
        <translation>记录中含有保养，此分布适用于按同样方式保养的部件</translation>
    </message>
    <message>
        <source>Wear needs at least three readings of one unit, or two each of two</source>
        <translation>拟合磨损至少需要一辆车的三个读数，或两辆车各两个读数</translation>
    </message>
    <message>
        <source>The readings lie exactly on straight lines of one slope, so their diffusion cannot be estimated</source>
        <translation>读数恰好落在斜率相同的直线上，无法估计扩散系数</translation>
    </message>
    <message>
        <source>Laws, the best first</source>
        <translation>分布（按优劣排序）</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>AICc</source>
        <translation>AICc</translation>
    </message>
    <message>
        <source>Lower is better. A difference under 2 means little.</source>
        <translation>越小越好。相差不到 2 时意义不大。</translation>
    </message>
    <message>
        <source>Largest gap</source>
        <translation>最大偏差</translation>
    </message>
    <message>
        <source>Goodness of fit: the furthest that the law strays from the observed share failed.</source>
        <translation>拟合优度：分布与观测到的故障比例之间的最大偏差。</translation>
    </message>
    <message>
        <source>B10 life</source>
        <translation>B10 寿命</translation>
    </message>
    <message>
        <source>The usage by which 10% have failed.</source>
        <translation>10% 的部件发生故障时的使用量。</translation>
    </message>
    <message>
        <source>Mean life</source>
        <translation>平均寿命</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>对数似然</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>From (%1)</source>
        <translation>下限（%1）</translation>
    </message>
    <message>
        <source>To (%1)</source>
        <translation>上限（%1）</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>故障数</translation>
    </message>
    <message>
        <source>Survivors</source>
        <translation>未故障数</translation>
    </message>
    <message>
        <source>Best law</source>
        <translation>最佳分布</translation>
    </message>
    <message>
        <source>%1 confidence</source>
        <translation>%1 置信区间</translation>
    </message>
    <message>
        <source>Probability plot</source>
        <translation>概率图</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>役龄</translation>
    </message>
    <message>
        <source>Kaplan-Meier</source>
        <translation>Kaplan-Meier</translation>
    </message>
    <message>
        <source>Share still working</source>
        <translation>完好比例</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>Wear</source>
        <translation>磨损</translation>
    </message>
    <message>
        <source>Usage since the first reading</source>
        <translation>自首次读数起的使用量</translation>
    </message>
    <message>
        <source>Wear since the first reading</source>
        <translation>自首次读数起的磨损</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>漂移系数</translation>
    </message>
    <message>
        <source>95% of paths</source>
        <translation>95% 的轨迹</translation>
    </message>
    <message>
        <source>Failures come at random, whatever the age, so changing the part early gains nothing.</source>
        <translation>故障随机发生，与役龄无关，提前更换没有收益。</translation>
    </message>
    <message>
        <source>Young parts fail most, so changing the part early makes things worse; look at quality and fitting.</source>
        <translation>新部件故障最多，提前更换适得其反；请检查质量和安装。</translation>
    </message>
    <message>
        <source>The part wears out: the older it is, the likelier it fails, so changing it in time pays.</source>
        <translation>部件存在耗损：役龄越大越容易故障，及时更换是划算的。</translation>
    </message>
    <message>
        <source>The shape could be 1: these records do not show that age matters, so changing the part early may gain nothing.</source>
        <translation>形状参数可能为 1：这些记录不能表明故障与役龄有关，提前更换可能没有收益。</translation>
    </message>
    <message>
        <source>The risk peaks early in life and then falls, so changing the part by age gains little or nothing.</source>
        <translation>风险在寿命早期达到峰值，随后下降，按役龄更换几乎没有收益。</translation>
    </message>
    <message>
        <source>Fitted on %1 to %2 (failures: %3, survivors: %4)</source>
        <translation>于 %1 根据 %2 拟合（故障：%3，未故障：%4）</translation>
    </message>
    <message>
        <source>A delay can only be estimated where some defects were found at inspections and others became failures</source>
        <translation>只有部分缺陷在检查中被发现、另一部分发展为故障时，才能估计延迟时间</translation>
    </message>
    <message>
        <source>Missed defects and short delays look alike; telling them apart takes hundreds of failures, best at more than one interval</source>
        <translation>缺陷漏检与延迟时间短的表现相似；区分两者需要数百次故障记录，且最好来自多种检查间隔</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>Share found at an inspection</source>
        <translation>单次检查的检出率</translation>
    </message>
    <message>
        <source>Scale of the delay</source>
        <translation>延迟时间的尺度参数</translation>
    </message>
    <message>
        <source>Shape of the delay</source>
        <translation>延迟时间的形状参数</translation>
    </message>
    <message>
        <source>A service&apos;s effect needs at least three failures of parts that had been serviced</source>
        <translation>估计保养效果至少需要三次保养后的故障记录</translation>
    </message>
    <message>
        <source>Life and service</source>
        <translation>寿命与保养</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>尺度参数</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状参数</translation>
    </message>
    <message>
        <source>Age kept</source>
        <translation>役龄保留比例</translation>
    </message>
    <message>
        <source>Hazard growth</source>
        <translation>故障率增长因子</translation>
    </message>
    <message>
        <source>There are no visits to put in a calendar</source>
        <translation>没有可写入日历的入段</translation>
    </message>
    <message>
        <source>Only the depot&apos;s timetable has dates to put in a calendar</source>
        <translation>只有检修排程表才有可写入日历的日期</translation>
    </message>
    <message>
        <source>Extra visit</source>
        <translation>临时入段</translation>
    </message>
    <message>
        <source>Stop at %1</source>
        <translation>%1 检修点</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>a quote is opened here and never closed</source>
        <translation>此处的引号没有闭合</translation>
    </message>
    <message>
        <source>there is no encoding called &quot;%1&quot;</source>
        <translation>没有名为“%1”的编码</translation>
    </message>
    <message>
        <source>this is not valid %1 text</source>
        <translation>这不是有效的 %1 文本</translation>
    </message>
    <message>
        <source>it is not a text file</source>
        <translation>不是文本文件</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation>大小超过 %1 MB 的上限</translation>
    </message>
    <message>
        <source>it is a folder, not a file</source>
        <translation>这是文件夹，不是文件</translation>
    </message>
    <message>
        <source>it cannot be read: %1</source>
        <translation>无法读取：%1</translation>
    </message>
    <message>
        <source>it cannot be written: %1</source>
        <translation>无法写入：%1</translation>
    </message>
    <message>
        <source>the cell is empty</source>
        <translation>单元格为空</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no date in the order that was chosen</source>
        <translation>按所选的日期顺序，“%1”不是日期</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number with the decimal mark that was chosen</source>
        <translation>按所选的小数点符号，“%1”不是数字</translation>
    </message>
    <message>
        <source>the cell holds a date, not a number</source>
        <translation>单元格中是日期，不是数字</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number in this column&apos;s unit</source>
        <translation>“%1”不是以本列单位表示的数字</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>“%1”不是数字</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date</source>
        <translation>“%1”不是日期</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 with the day first and %3 with the month first, and nothing in the table says which</source>
        <translation>“%1”按日在前是 %2，按月在前是 %3，表格中没有判断依据</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: %2 with a decimal point, %3 with a decimal comma, and nothing in the table says which</source>
        <translation>“%1”有歧义：以句点为小数点是 %2，以逗号为小数点是 %3，表格中没有判断依据</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>MTBF</source>
        <translation>MTBF</translation>
    </message>
    <message>
        <source>Lowest reliability</source>
        <translation>最低可靠度</translation>
    </message>
    <message>
        <source>Highest age</source>
        <translation>最大役龄</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>功能</translation>
    </message>
    <message>
        <source>Cost of replacement</source>
        <translation>更换费用</translation>
    </message>
    <message>
        <source>Hours to replace</source>
        <translation>更换工时</translation>
    </message>
    <message>
        <source>Cost of a failure</source>
        <translation>单次故障费用</translation>
    </message>
    <message>
        <source>Hours of a failure</source>
        <translation>故障工时</translation>
    </message>
    <message>
        <source>Cost of a service</source>
        <translation>保养费用</translation>
    </message>
    <message>
        <source>Hours of a service</source>
        <translation>保养工时</translation>
    </message>
    <message>
        <source>Kind of spare</source>
        <translation>备件种类</translation>
    </message>
    <message>
        <source>Cost of the spare</source>
        <translation>备件费用</translation>
    </message>
    <message>
        <source>Life factor of the spare</source>
        <translation>备件寿命系数</translation>
    </message>
    <message>
        <source>Age of the spare</source>
        <translation>备件役龄</translation>
    </message>
    <message>
        <source>Stock of the spare</source>
        <translation>备件库存</translation>
    </message>
    <message>
        <source>a cost is needed with the other figures of &quot;%1&quot;</source>
        <translation>“%1”填写了其他数值，还需要填写费用</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is listed twice</source>
        <translation>“%1”重复列出</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>变更内容</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>new</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>New components: %1. Changed: %2.</source>
        <translation>新增部件：%1。变更：%2。</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>工况</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>使用量</translation>
    </message>
    <message>
        <source>there are no conditions &quot;%1&quot;; add them on the System page first</source>
        <translation>没有工况“%1”；请先在“系统”页添加</translation>
    </message>
    <message>
        <source>there is no component &quot;%1&quot;</source>
        <translation>没有部件“%1”</translation>
    </message>
    <message>
        <source>Effective age before</source>
        <translation>原等效役龄</translation>
    </message>
    <message>
        <source>Effective age now</source>
        <translation>现等效役龄</translation>
    </message>
    <message>
        <source>Components whose age now comes from this history: %1.</source>
        <translation>役龄改由此履历得出的部件：%1。</translation>
    </message>
    <message>
        <source>Component list</source>
        <translation>部件清单</translation>
    </message>
    <message>
        <source>A row for each component, with its life law, costs and hours; and a further row for each other spare.</source>
        <translation>每个部件一行，含寿命分布、费用和工时；每种其他备件另加一行。</translation>
    </message>
    <message>
        <source>Usage history</source>
        <translation>使用履历</translation>
    </message>
    <message>
        <source>How much the fitted parts have run in each set of conditions. A row with no component counts for all.</source>
        <translation>在装部件在各工况下的使用量。未填部件的行适用于所有部件。</translation>
    </message>
    <message>
        <source>Status or event</source>
        <translation>状态或事件</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known as a failure or a survivor</source>
        <translation>无法判断“%1”表示故障还是未故障</translation>
    </message>
    <message>
        <source>say which of its words mean a failure, and which do not</source>
        <translation>请指明其中哪些词表示故障，哪些不是</translation>
    </message>
    <message>
        <source>Odometer</source>
        <translation>累计里程</translation>
    </message>
    <message>
        <source>Daily usage</source>
        <translation>日均使用量</translation>
    </message>
    <message>
        <source>Date of the reading</source>
        <translation>读数日期</translation>
    </message>
    <message>
        <source>Last visit</source>
        <translation>上次入段</translation>
    </message>
    <message>
        <source>Odometer at fitting</source>
        <translation>装车时里程</translation>
    </message>
    <message>
        <source>Date of fitting</source>
        <translation>装车日期</translation>
    </message>
    <message>
        <source>Age of %1</source>
        <translation>%1 役龄</translation>
    </message>
    <message>
        <source>%1 fitted at</source>
        <translation>%1 装车时里程</translation>
    </message>
    <message>
        <source>%1 fitted on</source>
        <translation>%1 装车日期</translation>
    </message>
    <message>
        <source>no column was found for: %1 (%2). The headers are %3</source>
        <translation>未找到对应的列：%1（%2）。现有表头为 %3</translation>
    </message>
    <message>
        <source>the cell holds no value, and one is needed</source>
        <translation>此单元格必须填写，但没有值</translation>
    </message>
    <message>
        <source>ages were worked out from the dates of fitting up to %1, at each unit&apos;s daily usage</source>
        <translation>役龄按各车的日均使用量，从装车日期推算至 %1</translation>
    </message>
    <message>
        <source>%1 is after the day of the reading, %2</source>
        <translation>%1 晚于读数日期 %2</translation>
    </message>
    <message>
        <source>%1 is beyond the unit&apos;s odometer, %2</source>
        <translation>%1 超过该车的累计里程 %2</translation>
    </message>
    <message>
        <source>unit %1 has &quot;%2&quot; twice</source>
        <translation>车辆 %1 的“%2”出现了两次</translation>
    </message>
    <message>
        <source>the project has no conditions &quot;%1&quot;, so those units run in the study&apos;s</source>
        <translation>项目中没有工况“%1”，这些车辆将采用分析中的工况</translation>
    </message>
    <message>
        <source>unit &quot;%1&quot; is listed twice, first in row %2</source>
        <translation>车辆“%1”重复列出，首次出现在第 %2 行</translation>
    </message>
    <message>
        <source>%1 differs from %2 in row %3, for the same unit</source>
        <translation>%1 与第 %3 行同一车辆的 %2 不一致</translation>
    </message>
    <message>
        <source>there are no ages for %1; a part with no age counts as old as its unit</source>
        <translation>缺少 %1 的役龄；没有役龄的部件按与车辆同龄计</translation>
    </message>
    <message>
        <source>Units read: %1. New: %2. Already in the fleet: %3.</source>
        <translation>已读取车辆：%1。新增：%2。车队中已有：%3。</translation>
    </message>
    <message>
        <source>ran %1</source>
        <translation>运行了 %1</translation>
    </message>
    <message>
        <source>the odometer went back by %1</source>
        <translation>累计里程倒退了 %1</translation>
    </message>
    <message>
        <source>daily usage from %1 to %2</source>
        <translation>日均使用量由 %1 变为 %2</translation>
    </message>
    <message>
        <source>Conditions %1</source>
        <translation>工况 %1</translation>
    </message>
    <message>
        <source>younger now: %1</source>
        <translation>役龄减小：%1</translation>
    </message>
    <message>
        <source>ages</source>
        <translation>役龄</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>车辆</translation>
    </message>
    <message>
        <source>not in this table; kept as it was</source>
        <translation>不在此表格中；保持原样</translation>
    </message>
    <message>
        <source>Fleet list</source>
        <translation>车队清单</translation>
    </message>
    <message>
        <source>A row for each unit, with its odometer, its daily usage and the ages of its parts.</source>
        <translation>每辆车一行，含累计里程、日均使用量和各部件的役龄。</translation>
    </message>
    <message>
        <source>columns %1 and %2 are both headed &quot;%3&quot;</source>
        <translation>第 %1 列和第 %2 列的表头都是“%3”</translation>
    </message>
    <message>
        <source>there is no column &quot;%1&quot;</source>
        <translation>没有“%1”列</translation>
    </message>
    <message>
        <source>column %1 was read as: %2</source>
        <translation>列 %1 被识别为：%2</translation>
    </message>
    <message>
        <source>There is no kind of table called &quot;%1&quot;; there are %2</source>
        <translation>没有名为“%1”的表格类型；可用的有 %2</translation>
    </message>
    <message>
        <source>This kind of table has no column for &quot;%1&quot;</source>
        <translation>此类表格没有“%1”对应的列</translation>
    </message>
    <message>
        <source>Failures: %1. Survivors: %2.</source>
        <translation>故障：%1。未故障：%2。</translation>
    </message>
    <message>
        <source>Time or usage</source>
        <translation>时间或使用量</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Age at entry</source>
        <translation>观测起始役龄</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>column %1 holds only 0 and 1; say whether it is the status</source>
        <translation>列 %1 只含 0 和 1；请指明它是否为状态列</translation>
    </message>
    <message>
        <source>there is no status column, so every row was read as a failure</source>
        <translation>没有状态列，因此每一行都按故障读取</translation>
    </message>
    <message>
        <source>%1 is below the lower bound, %2</source>
        <translation>%1 小于下限 %2</translation>
    </message>
    <message>
        <source>%1 is beyond the row&apos;s time, %2</source>
        <translation>%1 超过本行的时间 %2</translation>
    </message>
    <message>
        <source>a failure at time 0 cannot be fitted; give the time that it really ran, or take the row out</source>
        <translation>时间为 0 的故障无法拟合；请填写实际运行时间，或删除该行</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>no column was found for the odometer or the date. The headers are %1</source>
        <translation>未找到累计里程列或日期列。现有表头为 %1</translation>
    </message>
    <message>
        <source>dates cannot be turned into %1 for unit %2; import a fleet list with its daily usage first</source>
        <translation>无法将车辆 %2 的日期换算为 %1；请先导入含该车日均使用量的车队清单</translation>
    </message>
    <message>
        <source>Units: %1. %2</source>
        <translation>车辆：%1。%2</translation>
    </message>
    <message>
        <source>the same unit has already been read at %1; is the unit&apos;s column missing?</source>
        <translation>同一车辆在 %1 处已有读数；是否缺少车辆列？</translation>
    </message>
    <message>
        <source>Readings: %1. Units: %2.</source>
        <translation>读数：%1。车辆：%2。</translation>
    </message>
    <message>
        <source>Defects found</source>
        <translation>发现的缺陷数</translation>
    </message>
    <message>
        <source>Intervals between inspections: %1. What lies before a unit&apos;s first inspection or after its last is not used.</source>
        <translation>检查间隔数：%1。各车首次检查之前和末次检查之后的数据不予采用。</translation>
    </message>
    <message>
        <source>Inspections and failures</source>
        <translation>检查与故障记录</translation>
    </message>
    <message>
        <source>A row for each inspection, with the defects that it found, and for each failure.</source>
        <translation>每次检查一行，含发现的缺陷数；每次故障也占一行。</translation>
    </message>
    <message>
        <source>Life records</source>
        <translation>寿命记录</translation>
    </message>
    <message>
        <source>A row for each part: how long it ran, and whether it failed or is still running.</source>
        <translation>每个部件一行：运行了多久，以及已故障还是仍在运行。</translation>
    </message>
    <message>
        <source>A row for each event: the unit, the position, the odometer or date, and what happened.</source>
        <translation>每个事件一行：车辆、位置、累计里程或日期，以及发生了什么。</translation>
    </message>
    <message>
        <source>Wear readings</source>
        <translation>磨损读数</translation>
    </message>
    <message>
        <source>A row for each measurement: the unit, its usage, and the wear.</source>
        <translation>每次测量一行：车辆、使用量和磨损量。</translation>
    </message>
    <message>
        <source>must be at least %1, not %2</source>
        <translation>不得小于 %1，实为 %2</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>发生率</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>阶数</translation>
    </message>
    <message>
        <source>Mu</source>
        <translation>对数均值 μ</translation>
    </message>
    <message>
        <source>Sigma</source>
        <translation>对数标准差 σ</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Diffusion</source>
        <translation>扩散系数</translation>
    </message>
    <message>
        <source>Early until</source>
        <translation>早期故障期终点</translation>
    </message>
    <message>
        <source>Early shape</source>
        <translation>早期形状参数</translation>
    </message>
    <message>
        <source>Wear from</source>
        <translation>耗损期起点</translation>
    </message>
    <message>
        <source>Wear shape</source>
        <translation>耗损形状参数</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of weibull, exponential, lognormal, erlang, degradation and fixed</source>
        <translation>“%1”不是 weibull、exponential、lognormal、erlang、degradation 或 fixed</translation>
    </message>
    <message>
        <source>the %1 law needs a value for: %2</source>
        <translation>%1 分布缺少参数值：%2</translation>
    </message>
    <message>
        <source>Subsystem</source>
        <translation>子系统</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Most units</source>
        <translation>最多单元数</translation>
    </message>
    <message>
        <source>Reliability of the switch</source>
        <translation>转换开关可靠度</translation>
    </message>
    <message>
        <source>Switch %1</source>
        <translation>转换开关 %1</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>the row has no life law</source>
        <translation>该行没有寿命分布</translation>
    </message>
    <message>
        <source>columns that were not used: %1. To read one as a resource, give the study a limit of that name first</source>
        <translation>未使用的列：%1。若要将某列作为资源读取，请先在分析中添加同名的限额</translation>
    </message>
    <message>
        <source>The catalogue of &quot;%1&quot; is replaced. Subsystems: %2. Options: %3.</source>
        <translation>“%1”的选型目录已替换。子系统：%2。型号：%3。</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>地区</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>湿度</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备数</translation>
    </message>
    <message>
        <source>temperatures must be in degrees Celsius</source>
        <translation>温度必须以摄氏度为单位</translation>
    </message>
    <message>
        <source>The regions of &quot;%1&quot; are replaced. Regions: %2.</source>
        <translation>“%1”的地区已替换。地区：%2。</translation>
    </message>
    <message>
        <source>Design catalogue</source>
        <translation>选型目录</translation>
    </message>
    <message>
        <source>A row for each option of each subsystem, with its life law and what it takes of each resource.</source>
        <translation>各子系统的每个型号一行，含寿命分布和各项资源的用量。</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>地区</translation>
    </message>
    <message>
        <source>A row for each region, with its climate and its number of devices.</source>
        <translation>每个地区一行，含气候和设备数。</translation>
    </message>
    <message>
        <source>it is an old .xls file or has a password; save it as a plain .xlsx or as CSV</source>
        <translation>这是旧版 .xls 文件或设有密码；请另存为不加密的 .xlsx 或 CSV</translation>
    </message>
    <message>
        <source>there is nothing in it</source>
        <translation>没有任何内容</translation>
    </message>
    <message>
        <source>it has no rows of data</source>
        <translation>没有数据行</translation>
    </message>
    <message>
        <source>it is not UTF-8, and was read as %1</source>
        <translation>编码不是 UTF-8，已按 %1 读取</translation>
    </message>
    <message>
        <source>the separator must be an ASCII character</source>
        <translation>分隔符必须是 ASCII 字符</translation>
    </message>
    <message>
        <source>there is no sheet &quot;%1&quot;; it has %2</source>
        <translation>没有工作表“%1”；现有 %2</translation>
    </message>
    <message>
        <source>the sheet &quot;%1&quot; was read, and not %2</source>
        <translation>已读取工作表“%1”，未读取 %2</translation>
    </message>
    <message>
        <source>no column was found for: %1. The headers are %2</source>
        <translation>未找到对应的列：%1。现有表头为 %2</translation>
    </message>
    <message>
        <source>a column is needed for: %1</source>
        <translation>需要指定对应的列：%1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for a row of totals, and left out</source>
        <translation>“%1”被视为合计行，已略去</translation>
    </message>
    <message>
        <source>the header is repeated here, and was left out</source>
        <translation>此处表头重复，已略去</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for a note, and left out</source>
        <translation>“%1”被视为备注，已略去</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies beyond the last header; has a separator within a value shifted the cells?</source>
        <translation>“%1”位于最后一个表头之后；是否因值中含有分隔符而导致单元格错位？</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies beyond the last header, and was left out</source>
        <translation>“%1”位于最后一个表头之后，已略去</translation>
    </message>
    <message>
        <source>the table has more than the limit of %1 cells to read</source>
        <translation>表格中待读取的单元格超过 %1 个的上限</translation>
    </message>
    <message>
        <source>the unit &quot;%1&quot; is not known</source>
        <translation>无法识别单位“%1”</translation>
    </message>
    <message>
        <source>it is in %1, which cannot be converted to %2</source>
        <translation>单位是 %1，无法换算为 %2</translation>
    </message>
    <message>
        <source>converted from %1 to %2: %3</source>
        <translation>已由 %1 换算为 %2：%3</translation>
    </message>
    <message>
        <source>%1 is in %2 and not in %3, but %4 has no unit and could be in either</source>
        <translation>%1 的单位是 %2 而非 %3，但 %4 未注明单位，两者皆有可能</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is given twice</source>
        <translation>键 &quot;%1&quot; 重复出现</translation>
    </message>
    <message>
        <source>the JSON is broken at line %1, column %2: %3</source>
        <translation>JSON 在第 %1 行第 %2 列有误：%3</translation>
    </message>
    <message>
        <source>it is nested more than %1 levels deep</source>
        <translation>嵌套超过 %1 层</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>it is not a Roundhouse project: &quot;format&quot; must be &quot;roundhouse&quot;</source>
        <translation>不是 Roundhouse 项目：&quot;format&quot; 必须是 &quot;roundhouse&quot;</translation>
    </message>
    <message>
        <source>it was saved by a newer Roundhouse, in format version %1; this one reads version %2</source>
        <translation>由较新的 Roundhouse 保存，格式版本为 %1；本程序读取的是版本 %2</translation>
    </message>
    <message>
        <source>&quot;version&quot; must be %1, not %2</source>
        <translation>&quot;version&quot; 必须是 %1，实为 %2</translation>
    </message>
    <message>
        <source>the table has more than the limit of %1 rows</source>
        <translation>表格超过 %1 行的上限</translation>
    </message>
    <message>
        <source>the row has more than the limit of %1 columns</source>
        <translation>该行超过 %1 列的上限</translation>
    </message>
    <message>
        <source>a cell is longer than the limit of %1 bytes; is a closing quote missing?</source>
        <translation>有单元格超过 %1 字节的上限；是否缺少右引号？</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>the sheet is damaged after row %1</source>
        <translation>工作表在第 %1 行之后已损坏</translation>
    </message>
    <message>
        <source>it is not a whole .xlsx workbook; open it in a spreadsheet and save it again</source>
        <translation>不是完整的 .xlsx 工作簿；请用电子表格软件打开并重新保存</translation>
    </message>
    <message>
        <source>unpacked, it is larger than the limit of %1 MB</source>
        <translation>解压后大小超过 %1 MB 的上限</translation>
    </message>
    <message>
        <source>it is an OpenDocument file; save it as .xlsx or CSV</source>
        <translation>这是 OpenDocument 文件；请另存为 .xlsx 或 CSV</translation>
    </message>
    <message>
        <source>A sheet holds %1 rows, and this table has %2</source>
        <translation>一张工作表最多容纳 %1 行，而此表格有 %2 行</translation>
    </message>
    <message>
        <source>Hazard per %1</source>
        <translation>每 %1 的故障率</translation>
    </message>
    <message>
        <source>Density per %1</source>
        <translation>每 %1 的概率密度</translation>
    </message>
    <message>
        <source>Sample wear paths</source>
        <translation>磨损样本轨迹</translation>
    </message>
    <message>
        <source>Parts left alone</source>
        <translation>未经维修的部件</translation>
    </message>
    <message>
        <source>Fatal shock</source>
        <translation>致命冲击</translation>
    </message>
    <message>
        <source>With and without shocks</source>
        <translation>有无冲击对比</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>当前设定</translation>
    </message>
    <message>
        <source>Without healing</source>
        <translation>无自愈</translation>
    </message>
    <message>
        <source>Without shocks</source>
        <translation>无冲击</translation>
    </message>
    <message>
        <source>a block must be an id, or an object with exactly one of series, parallel, vote, standby and graph</source>
        <translation>方框必须是一个编号，或是恰好含 series、parallel、vote、standby、graph 之一的对象</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list, not %2</source>
        <translation>&quot;%1&quot; 必须是列表，实为 %2</translation>
    </message>
    <message>
        <source>an id must be text, not %1</source>
        <translation>编号必须是文本，实为 %1</translation>
    </message>
    <message>
        <source>a vote&apos;s need must be a whole number from 1, not %1</source>
        <translation>表决的 need 必须是不小于 1 的整数，实为 %1</translation>
    </message>
    <message>
        <source>a position needs x and y, each a number within %1 of 0, not %2</source>
        <translation>位置需要 x 和 y，均为绝对值不超过 %1 的数字，实为 %2</translation>
    </message>
    <message>
        <source>a switch&apos;s reliability must be from 0 to 1, not %1</source>
        <translation>转换开关的可靠度必须在 0 到 1 之间，实为 %1</translation>
    </message>
    <message>
        <source>an edge must be a list of two node ids</source>
        <translation>边必须是由两个节点编号组成的列表</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>费用</translation>
    </message>
    <message>
        <source>Parts and labour, each time.</source>
        <translation>每次的材料费和人工费。</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>工时</translation>
    </message>
    <message>
        <source>How long the work takes one crew.</source>
        <translation>一个班组完成此作业所需的时间。</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>备件</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>Such as refurbished, non-OEM or cannibalised.</source>
        <translation>如翻新件、非原厂件或拆车件。</translation>
    </message>
    <message>
        <source>Life factor</source>
        <translation>寿命系数</translation>
    </message>
    <message>
        <source>How long it lasts against a genuine part: at 0.8 it lasts a fifth less.</source>
        <translation>其寿命与原厂件之比：0.8 表示寿命短五分之一。</translation>
    </message>
    <message>
        <source>The usage that it already has behind it.</source>
        <translation>该备件已有的使用量。</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>How many can be had.</source>
        <translation>可用的数量。</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>The share of the age gained since the last action that stays, from 0 to 1. In a list, each service after a replacement takes the next entry.</source>
        <translation>自上次作业以来增加的役龄在保养后保留的比例，取 0 到 1。若为列表，更换后的各次保养依次取值。</translation>
    </message>
    <message>
        <source>Each service multiplies the hazard by this. In a list, each service takes the next entry.</source>
        <translation>每次保养后故障率乘以此值。若为列表，各次保养依次取值。</translation>
    </message>
    <message>
        <source>Cost growth</source>
        <translation>费用增长系数</translation>
    </message>
    <message>
        <source>Wear left</source>
        <translation>残余磨损</translation>
    </message>
    <message>
        <source>With a degradation law: the wear that each service leaves behind.</source>
        <translation>用于退化模型：每次保养后残留的磨损量。</translation>
    </message>
    <message>
        <source>Drift growth</source>
        <translation>漂移增长系数</translation>
    </message>
    <message>
        <source>With a degradation law: how much faster it wears for each unit of wear left.</source>
        <translation>用于退化模型：每单位残余磨损使磨损加快多少。</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>The chance that a part is fitted wrongly.</source>
        <translation>部件安装出错的概率。</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>纠正率</translation>
    </message>
    <message>
        <source>The share of errors that are found and mended.</source>
        <translation>差错被发现并纠正的比例。</translation>
    </message>
    <message>
        <source>How long a wrongly fitted part lasts against a well fitted one.</source>
        <translation>安装出错的部件与安装正确的部件的寿命之比。</translation>
    </message>
    <message>
        <source>New defects per unit of usage.</source>
        <translation>单位使用量内新产生的缺陷数。</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>检出率</translation>
    </message>
    <message>
        <source>The chance that an inspection finds a defect.</source>
        <translation>一次检查发现缺陷的概率。</translation>
    </message>
    <message>
        <source>Inspection cost</source>
        <translation>检查费用</translation>
    </message>
    <message>
        <source>The cost of one inspection.</source>
        <translation>一次检查的费用。</translation>
    </message>
    <message>
        <source>Repair cost</source>
        <translation>修理费用</translation>
    </message>
    <message>
        <source>The cost of mending a defect that was found.</source>
        <translation>修理一处已发现缺陷的费用。</translation>
    </message>
    <message>
        <source>Delay to failure</source>
        <translation>故障延迟时间</translation>
    </message>
    <message>
        <source>How long a defect takes to become a failure.</source>
        <translation>缺陷发展为故障所需的时间。</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>使用阶段</translation>
    </message>
    <message>
        <source>How much the system ran in these conditions.</source>
        <translation>系统在此工况下的使用量。</translation>
    </message>
    <message>
        <source>The terrain or climate that it ran in.</source>
        <translation>运行时所处的地形或气候。</translation>
    </message>
    <message>
        <source>As rated</source>
        <translation>额定工况</translation>
    </message>
    <message>
        <source>What diagrams and tables call this component.</source>
        <translation>此部件在框图和表格中的编号。</translation>
    </message>
    <message>
        <source>What charts and reports call this component.</source>
        <translation>此部件在图表和报告中的名称。</translation>
    </message>
    <message>
        <source>How long such a part lasts.</source>
        <translation>这种部件能用多久。</translation>
    </message>
    <message>
        <source>Source of the law</source>
        <translation>分布来源</translation>
    </message>
    <message>
        <source>Where the life law came from.</source>
        <translation>寿命分布的出处。</translation>
    </message>
    <message>
        <source>The usage of the part that is fitted today.</source>
        <translation>当前在装部件的使用量。</translation>
    </message>
    <message>
        <source>Usage in other conditions. Each stretch is weighted by its life factor and duty, and added to the age.</source>
        <translation>在其他工况下的使用量。各阶段按寿命系数和工作比加权后计入役龄。</translation>
    </message>
    <message>
        <source>Has failed</source>
        <translation>已故障</translation>
    </message>
    <message>
        <source>The part is out of order until it is replaced or repaired.</source>
        <translation>部件在更换或修理之前不能工作。</translation>
    </message>
    <message>
        <source>Mean usage between failures. It only serves to share the target out among the components.</source>
        <translation>平均故障间隔使用量。仅用于把目标分配给各部件。</translation>
    </message>
    <message>
        <source>the law&apos;s mean</source>
        <translation>分布的均值</translation>
    </message>
    <message>
        <source>What the part is needed for, such as mobility. A mission may need only some functions.</source>
        <translation>部件的用途，如机动。一项任务可能只需要部分功能。</translation>
    </message>
    <message>
        <source>The part&apos;s own reliability must not fall below this.</source>
        <translation>部件自身的可靠度不得低于此值。</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>The part must not grow older than this.</source>
        <translation>部件的役龄不得超过此值。</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>更换</translation>
    </message>
    <message>
        <source>Fitting a new, genuine part.</source>
        <translation>换装全新的原厂件。</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Minimal repair</source>
        <translation>最小修理</translation>
    </message>
    <message>
        <source>Gets a failed part going again, as old as it was.</source>
        <translation>使故障部件恢复工作，役龄不变。</translation>
    </message>
    <message>
        <source>Other spares</source>
        <translation>其他备件</translation>
    </message>
    <message>
        <source>Cheaper parts that could be fitted instead.</source>
        <translation>可以代用的较便宜的部件。</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>保养</translation>
    </message>
    <message>
        <source>Work that makes the part younger, but not new.</source>
        <translation>使部件役龄减小、但不能恢复如新的作业。</translation>
    </message>
    <message>
        <source>Human error</source>
        <translation>人为差错</translation>
    </message>
    <message>
        <source>Mistakes made in fitting a part.</source>
        <translation>安装部件时出现的差错。</translation>
    </message>
    <message>
        <source>Faults that an inspection can find in time.</source>
        <translation>可通过检查及时发现的隐患。</translation>
    </message>
    <message>
        <source>It is in degrees Celsius: 298 K is 25 °C</source>
        <translation>单位是摄氏度：298 K 即 25 °C</translation>
    </message>
    <message>
        <source>It is in per cent: write 50, not 0.5</source>
        <translation>单位是百分数：请填 50，而不是 0.5</translation>
    </message>
    <message>
        <source>What studies call these conditions.</source>
        <translation>此工况在分析中的名称。</translation>
    </message>
    <message>
        <source>It acts on degradation laws that have a climate factor.</source>
        <translation>对带有气候因子的退化模型起作用。</translation>
    </message>
    <message>
        <source>as rated</source>
        <translation>额定值</translation>
    </message>
    <message>
        <source>Relative humidity. It acts on degradation laws that have a climate factor.</source>
        <translation>相对湿度。对带有气候因子的退化模型起作用。</translation>
    </message>
    <message>
        <source>How long the part lasts here against its law: at 0.8 it lasts a fifth less.</source>
        <translation>部件在此处的寿命与其分布所给寿命之比：0.8 表示寿命短五分之一。</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>工作比</translation>
    </message>
    <message>
        <source>The part&apos;s usage for each unit of the system&apos;s: at 0.5 it runs half the time.</source>
        <translation>系统每单位使用量对应的部件使用量：0.5 表示一半时间在工作。</translation>
    </message>
    <message>
        <source>a vote needs %1 of only %2</source>
        <translation>表决需要 %1 路，但只有 %2 路</translation>
    </message>
    <message>
        <source>a component or another diagram has the same name</source>
        <translation>与某个部件或另一框图重名</translation>
    </message>
    <message>
        <source>a diagram needs a name</source>
        <translation>框图需要名称</translation>
    </message>
    <message>
        <source>one diagram must be called &quot;system&quot;</source>
        <translation>必须有一个框图名为 &quot;system&quot;</translation>
    </message>
    <message>
        <source>it is not in the system&apos;s diagram, so it has no effect on reliability</source>
        <translation>不在系统框图中，因此不影响可靠度</translation>
    </message>
    <message>
        <source>a part in a standby group cannot be used anywhere else as well</source>
        <translation>备用组中的部件不能同时用于别处</translation>
    </message>
    <message>
        <source>it contains itself: %1</source>
        <translation>包含了自身：%1</translation>
    </message>
    <message>
        <source>a standby group needs an active part</source>
        <translation>备用组需要一个工作部件</translation>
    </message>
    <message>
        <source>a standby group holds components, and there is no component &quot;%1&quot;</source>
        <translation>备用组由部件组成，但没有部件“%1”</translation>
    </message>
    <message>
        <source>there is no component or diagram &quot;%1&quot;</source>
        <translation>没有部件或框图“%1”</translation>
    </message>
    <message>
        <source>a group has no blocks in it</source>
        <translation>有一个组不含任何方框</translation>
    </message>
    <message>
        <source>blocks and diagrams are nested more than %1 deep</source>
        <translation>方框和框图的嵌套超过 %1 层</translation>
    </message>
    <message>
        <source>this node&apos;s id is already taken</source>
        <translation>此节点的编号已被占用</translation>
    </message>
    <message>
        <source>a wire names &quot;%1&quot;, which is no node</source>
        <translation>连线引用了“%1”，但没有这个节点</translation>
    </message>
    <message>
        <source>no path leads from In to Out</source>
        <translation>从“输入”到“输出”没有通路</translation>
    </message>
    <message>
        <source>the group</source>
        <translation>该组</translation>
    </message>
    <message>
        <source>the junction</source>
        <translation>该连接点</translation>
    </message>
    <message>
        <source>no path leads from In to %1</source>
        <translation>从“输入”到 %1 没有通路</translation>
    </message>
    <message>
        <source>no path leads from %1 to Out</source>
        <translation>从 %1 到“输出”没有通路</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is already taken</source>
        <translation>“%1”已被占用</translation>
    </message>
    <message>
        <source>The vehicle&apos;s number or name.</source>
        <translation>车号或车辆名称。</translation>
    </message>
    <message>
        <source>Its usage so far.</source>
        <translation>迄今为止的使用量。</translation>
    </message>
    <message>
        <source>How much it runs on an average day.</source>
        <translation>平均每天的使用量。</translation>
    </message>
    <message>
        <source>Ages</source>
        <translation>役龄</translation>
    </message>
    <message>
        <source>The usage of each part that is fitted today.</source>
        <translation>当前各在装部件的使用量。</translation>
    </message>
    <message>
        <source>The terrain or climate in which this unit runs.</source>
        <translation>此车辆运行所处的地形或气候。</translation>
    </message>
    <message>
        <source>As in the study</source>
        <translation>与分析相同</translation>
    </message>
    <message>
        <source>It is needed where stops also fall due by date.</source>
        <translation>检修点也按日期到期时需要填写。</translation>
    </message>
    <message>
        <source>Next stop at</source>
        <translation>下一检修点</translation>
    </message>
    <message>
        <source>The odometer reading of the first stop that it still owes.</source>
        <translation>尚未完成的第一个检修点的累计里程。</translation>
    </message>
    <message>
        <source>the next multiple</source>
        <translation>下一个整数倍</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>结束日期</translation>
    </message>
    <message>
        <source>For the stop at</source>
        <translation>对应检修点</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>威布尔分布</translation>
    </message>
    <message>
        <source>The usual law for parts that wear out.</source>
        <translation>耗损型部件的常用分布。</translation>
    </message>
    <message>
        <source>The usage by which 63% of such parts have failed.</source>
        <translation>63% 的此类部件发生故障时的使用量。</translation>
    </message>
    <message>
        <source>Above 1 the part wears out; at 1 it fails at random; below 1 it fails early.</source>
        <translation>大于 1 为耗损故障；等于 1 为随机故障；小于 1 为早期故障。</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>指数分布</translation>
    </message>
    <message>
        <source>Failures at random, whatever the age.</source>
        <translation>故障随机发生，与役龄无关。</translation>
    </message>
    <message>
        <source>Failures per unit of usage: one over the mean life.</source>
        <translation>单位使用量的故障数，即平均寿命的倒数。</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>对数正态分布</translation>
    </message>
    <message>
        <source>Often fits fatigue and corrosion.</source>
        <translation>常适用于疲劳和腐蚀。</translation>
    </message>
    <message>
        <source>The natural logarithm of the median life.</source>
        <translation>中位寿命的自然对数。</translation>
    </message>
    <message>
        <source>It is the logarithm of the median life</source>
        <translation>应填中位寿命的对数</translation>
    </message>
    <message>
        <source>The standard deviation of the logarithm of life.</source>
        <translation>寿命对数的标准差。</translation>
    </message>
    <message>
        <source>Where the early failures end.</source>
        <translation>早期故障期结束时的使用量。</translation>
    </message>
    <message>
        <source>Below 1: the lower it is, the more shocks come at the very start.</source>
        <translation>小于 1：越小，冲击越集中在最初阶段。</translation>
    </message>
    <message>
        <source>Where wear-out begins.</source>
        <translation>耗损期开始时的使用量。</translation>
    </message>
    <message>
        <source>Above 1: the higher it is, the faster the shocks multiply.</source>
        <translation>大于 1：越大，冲击增加得越快。</translation>
    </message>
    <message>
        <source>Erlang</source>
        <translation>爱尔朗分布</translation>
    </message>
    <message>
        <source>The part fails at a given number of random shocks.</source>
        <translation>部件在受到一定次数的随机冲击后发生故障。</translation>
    </message>
    <message>
        <source>The number of the shock that ends the part&apos;s life.</source>
        <translation>部件在第几次冲击时寿命终止。</translation>
    </message>
    <message>
        <source>Shocks per unit of usage.</source>
        <translation>单位使用量的冲击次数。</translation>
    </message>
    <message>
        <source>Bathtub</source>
        <translation>浴盆曲线</translation>
    </message>
    <message>
        <source>More shocks early in life, and again late.</source>
        <translation>寿命早期和晚期的冲击较多。</translation>
    </message>
    <message>
        <source>Fatal share</source>
        <translation>致命比例</translation>
    </message>
    <message>
        <source>The share of shocks that kill at once.</source>
        <translation>立即导致故障的冲击所占的比例。</translation>
    </message>
    <message>
        <source>from their size</source>
        <translation>由冲击大小决定</translation>
    </message>
    <message>
        <source>Mean wear</source>
        <translation>平均磨损</translation>
    </message>
    <message>
        <source>The wear that one shock adds, in wear units.</source>
        <translation>一次冲击增加的磨损，以磨损单位计。</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>The standard deviation of one shock&apos;s wear.</source>
        <translation>单次冲击磨损量的标准差。</translation>
    </message>
    <message>
        <source>Healing</source>
        <translation>自愈速率</translation>
    </message>
    <message>
        <source>The rate at which a shock&apos;s wear fades; 0 is never.</source>
        <translation>冲击造成的磨损消退的速率；0 表示不消退。</translation>
    </message>
    <message>
        <source>Rated temperature</source>
        <translation>额定温度</translation>
    </message>
    <message>
        <source>The temperature at which the drift holds.</source>
        <translation>漂移系数所对应的温度。</translation>
    </message>
    <message>
        <source>Rated humidity</source>
        <translation>额定湿度</translation>
    </message>
    <message>
        <source>The relative humidity at which the drift holds.</source>
        <translation>漂移系数所对应的相对湿度。</translation>
    </message>
    <message>
        <source>Humidity exponent</source>
        <translation>湿度指数</translation>
    </message>
    <message>
        <source>How strongly damp speeds the wear; about 3 for electronics.</source>
        <translation>潮湿加速磨损的程度；电子产品约为 3。</translation>
    </message>
    <message>
        <source>Activation energy</source>
        <translation>激活能</translation>
    </message>
    <message>
        <source>How strongly heat speeds the wear; often 0.4 to 1.1 eV.</source>
        <translation>高温加速磨损的程度；通常为 0.4 至 1.1 eV。</translation>
    </message>
    <message>
        <source>It is in electronvolts, not kJ/mol</source>
        <translation>单位是电子伏特，不是 kJ/mol</translation>
    </message>
    <message>
        <source>Degradation</source>
        <translation>退化模型</translation>
    </message>
    <message>
        <source>Measurable wear that grows until it passes a threshold.</source>
        <translation>可测量的磨损不断增长，直至超过阈值。</translation>
    </message>
    <message>
        <source>The wear at which the part has failed.</source>
        <translation>部件判为故障时的磨损量。</translation>
    </message>
    <message>
        <source>The mean wear per unit of usage.</source>
        <translation>单位使用量的平均磨损。</translation>
    </message>
    <message>
        <source>The standard deviation of the wear after one unit of usage.</source>
        <translation>经过一个单位使用量后磨损量的标准差。</translation>
    </message>
    <message>
        <source>Shocks</source>
        <translation>冲击</translation>
    </message>
    <message>
        <source>Random shocks that add wear or kill.</source>
        <translation>增加磨损或直接导致故障的随机冲击。</translation>
    </message>
    <message>
        <source>Climate (Peck)</source>
        <translation>气候（Peck）</translation>
    </message>
    <message>
        <source>Heat and damp speed the wear.</source>
        <translation>高温和潮湿会加速磨损。</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>固定可靠度</translation>
    </message>
    <message>
        <source>The same chance of working, whatever the age.</source>
        <translation>正常工作的概率不随役龄变化。</translation>
    </message>
    <message>
        <source>The chance that the part works.</source>
        <translation>部件正常工作的概率。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>wear-out cannot begin at %1, before the early failures end at %2</source>
        <translation>耗损期不能从 %1 开始，早期故障期到 %2 才结束</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 项</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>更换</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>修理</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>部件 %1</translation>
    </message>
    <message>
        <source>Diagram %1</source>
        <translation>框图 %1</translation>
    </message>
    <message>
        <source>Role %1</source>
        <translation>任务类型 %1</translation>
    </message>
    <message>
        <source>Study %1</source>
        <translation>分析 %1</translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation>车辆 %1</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>情景 %1</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>列 %1</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>任务类型</translation>
    </message>
    <message>
        <source>What missions call this role, such as reconnaissance.</source>
        <translation>此任务类型的名称，如侦察。</translation>
    </message>
    <message>
        <source>The functions that the role needs.</source>
        <translation>此任务类型需要的功能。</translation>
    </message>
    <message>
        <source>The title of reports.</source>
        <translation>报告的标题。</translation>
    </message>
    <message>
        <source>Unit of usage</source>
        <translation>使用量单位</translation>
    </message>
    <message>
        <source>What lives and intervals are counted in, such as km, h or day. Changing it converts no figures.</source>
        <translation>寿命和间隔的计量单位，如 km、h 或 day。更改单位不会换算已有数值。</translation>
    </message>
    <message>
        <source>Running hours</source>
        <translation>运行小时数</translation>
    </message>
    <message>
        <source>How many hours one unit of usage takes. It is needed for availability.</source>
        <translation>一个单位的使用量需要多少小时。计算可用度时需要。</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>货币</translation>
    </message>
    <message>
        <source>What costs are counted in.</source>
        <translation>费用的计量单位。</translation>
    </message>
    <message>
        <source>Cost of downtime</source>
        <translation>停机费用</translation>
    </message>
    <message>
        <source>What an hour out of service costs.</source>
        <translation>停运一小时的费用。</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Where the figures come from. It is printed in reports.</source>
        <translation>数据的出处，会打印在报告中。</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>任务类型</translation>
    </message>
    <message>
        <source>Names for the sets of functions that missions need.</source>
        <translation>为任务所需的各组功能命名。</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>情景</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>车队</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>must be %1, not %2</source>
        <translation>必须是%1，实为 %2</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>不变</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>情景</translation>
    </message>
    <message>
        <source>What the comparison calls this scenario.</source>
        <translation>此情景在对比中的名称。</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>The reliability to hold in place of the study&apos;s.</source>
        <translation>要保持的可靠度，用以代替分析中的目标。</translation>
    </message>
    <message>
        <source>Usage factor</source>
        <translation>使用量系数</translation>
    </message>
    <message>
        <source>At 1.2 the fleet runs a fifth more each day, and a single system&apos;s horizon is a fifth longer.</source>
        <translation>1.2 表示车队每天多运行五分之一，单个系统的计划期则延长五分之一。</translation>
    </message>
    <message>
        <source>Bays</source>
        <translation>台位</translation>
    </message>
    <message>
        <source>How many units the depot can hold at once.</source>
        <translation>段内可同时容纳的车辆数。</translation>
    </message>
    <message>
        <source>The terrain or climate in which the system runs.</source>
        <translation>系统运行所处的地形或气候。</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>价格</translation>
    </message>
    <message>
        <source>What the genuine replacement costs here.</source>
        <translation>此情景下更换原厂件的费用。</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>must be one of %1, not %2</source>
        <translation>必须是 %1 之一，实为 %2</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>must not be empty</source>
        <translation>不能为空</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as %2</source>
        <translation>“%1”不是形如 %2 的日期</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>布尔值（true 或 false）</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>an object with a number for each id</source>
        <translation>每个编号对应一个数字的对象</translation>
    </message>
    <message>
        <source>must be a finite number</source>
        <translation>必须是有限的数字</translation>
    </message>
    <message>
        <source>must be a whole number up to %1, not %2</source>
        <translation>必须是不超过 %1 的整数，实为 %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>must be more than %1, not %2</source>
        <translation>必须大于 %1，实为 %2</translation>
    </message>
    <message>
        <source>must be less than %1, not %2</source>
        <translation>必须小于 %1，实为 %2</translation>
    </message>
    <message>
        <source>must be at most %1, not %2</source>
        <translation>不得大于 %1，实为 %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>空</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is not known; it is kept, and has no effect</source>
        <translation>无法识别键 &quot;%1&quot;；已保留，但不起作用</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>Patched</source>
        <translation>应急修理</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>更换</translation>
    </message>
    <message>
        <source>A failed part is</source>
        <translation>故障部件处置</translation>
    </message>
    <message>
        <source>Left: it stays failed until the plan works on it or the system fails. Patched: it runs on at once, at the same age. Replaced: a new one is fitted at once.</source>
        <translation>暂不处理：保持故障状态，直到计划对其作业或系统故障。应急修理：立即恢复运行，役龄不变。更换：立即换装新件。</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>仿真次数</translation>
    </message>
    <message>
        <source>How often the whole plan is lived through. Four times as many halve the uncertainty.</source>
        <translation>整个计划的仿真次数。次数增至四倍，不确定度减半。</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>The same seed gives the same figures.</source>
        <translation>种子相同，结果就相同。</translation>
    </message>
    <message>
        <source>Other delays</source>
        <translation>其他延误</translation>
    </message>
    <message>
        <source>How often other causes hold a unit up. The fault share sets this system&apos;s failures against them.</source>
        <translation>其他原因造成车辆延误的频率。故障占比以此衡量本系统的故障。</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>星期一</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>星期二</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>星期三</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>星期四</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>星期五</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>星期六</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>星期日</translation>
    </message>
    <message>
        <source>The id of one of the component&apos;s other spares.</source>
        <translation>该部件某种其他备件的编号。</translation>
    </message>
    <message>
        <source>genuine</source>
        <translation>原厂件</translation>
    </message>
    <message>
        <source>On the shelf</source>
        <translation>现有库存</translation>
    </message>
    <message>
        <source>Until an order placed on the first day can arrive, the plan makes do with the shelf.</source>
        <translation>在起始日所下订单到货之前，计划只使用现有库存。</translation>
    </message>
    <message>
        <source>as other spares</source>
        <translation>与其他备件相同</translation>
    </message>
    <message>
        <source>The depot&apos;s timetable</source>
        <translation>检修排程表</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>起始日</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>How far ahead to plan.</source>
        <translation>计划覆盖多长的范围。</translation>
    </message>
    <message>
        <source>A stop every</source>
        <translation>检修点间隔</translation>
    </message>
    <message>
        <source>A stop also falls due this long after the last, if that comes first. Both counts then start again.</source>
        <translation>距上次检修达到此天数时检修点也到期，以先到者为准。之后两者都重新计算。</translation>
    </message>
    <message>
        <source>Each unit&apos;s reliability must be at least this all along.</source>
        <translation>每辆车的可靠度须始终不低于此值。</translation>
    </message>
    <message>
        <source>At most early by</source>
        <translation>最多提前</translation>
    </message>
    <message>
        <source>A visit may come this long before its stop is due, and never after.</source>
        <translation>入段最多可比检修点到期日提前这么久，但不能推后。</translation>
    </message>
    <message>
        <source>Hours of a stop</source>
        <translation>基本工时</translation>
    </message>
    <message>
        <source>What every visit takes, before any jobs.</source>
        <translation>每次入段的固定用时，不含各项作业。</translation>
    </message>
    <message>
        <source>Hours a day</source>
        <translation>每日工时</translation>
    </message>
    <message>
        <source>How long a bay works on a working day.</source>
        <translation>一个台位在每个工作日的工作时长。</translation>
    </message>
    <message>
        <source>Closed on</source>
        <translation>每周休息日</translation>
    </message>
    <message>
        <source>The days of the week without work.</source>
        <translation>每周不工作的日子。</translation>
    </message>
    <message>
        <source>no day</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>How long before a visit its spares must be ordered.</source>
        <translation>备件须在入段前多久订购。</translation>
    </message>
    <message>
        <source>Spares in stock</source>
        <translation>备件库存</translation>
    </message>
    <message>
        <source>Spares that are not listed can be had in any number.</source>
        <translation>未列出的备件不限数量。</translation>
    </message>
    <message>
        <source>Keep visits for</source>
        <translation>入段保持天数</translation>
    </message>
    <message>
        <source>the depot must be open on some day</source>
        <translation>每周至少要有一个工作日</translation>
    </message>
    <message>
        <source>The component that the study is about.</source>
        <translation>此分析针对的部件。</translation>
    </message>
    <message>
        <source>Today&apos;s interval</source>
        <translation>现行间隔</translation>
    </message>
    <message>
        <source>The interval that the depot uses now, to see what it costs in comparison.</source>
        <translation>段内目前采用的间隔，用于对比费用。</translation>
    </message>
    <message>
        <source>Most intervals</source>
        <translation>最多间隔数</translation>
    </message>
    <message>
        <source>A cycle is so many intervals: services, and a replacement after the last.</source>
        <translation>一个周期由若干间隔组成：各间隔后保养，最后一个间隔后更换。</translation>
    </message>
    <message>
        <source>choose the component that the study is about</source>
        <translation>请选择此分析针对的部件</translation>
    </message>
    <message>
        <source>must be two numbers, the lower first</source>
        <translation>必须是两个数字，较小的在前</translation>
    </message>
    <message>
        <source>How often to inspect</source>
        <translation>多久检查一次</translation>
    </message>
    <message>
        <source>The interval between inspections with the least cost, for defects that take a while to become failures.</source>
        <translation>针对经过一段时间才发展为故障的缺陷，求费用最低的检查间隔。</translation>
    </message>
    <message>
        <source>From; to</source>
        <translation>下限；上限</translation>
    </message>
    <message>
        <source>The shortest and the longest interval to consider.</source>
        <translation>要考虑的最短和最长间隔。</translation>
    </message>
    <message>
        <source>any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>When to service, and when to replace</source>
        <translation>何时保养，何时更换</translation>
    </message>
    <message>
        <source>Act whenever the part falls to its lowest reliability: so many services and then a replacement, for the least cost.</source>
        <translation>部件每降到最低可靠度就作业：保养若干次后更换，使费用最低。</translation>
    </message>
    <message>
        <source>Add an inspection interval</source>
        <translation>加上检查间隔</translation>
    </message>
    <message>
        <source>Lengthen each interval by the part&apos;s best inspection interval, as Liu does.</source>
        <translation>按 Liu 的方法，每个间隔都加上该部件的最佳检查间隔。</translation>
    </message>
    <message>
        <source>At what age to replace</source>
        <translation>在多大役龄更换</translation>
    </message>
    <message>
        <source>Replace the part at a fixed age, or when it fails if that is sooner: the age with the least cost.</source>
        <translation>部件到固定役龄时更换，若提前故障则故障时更换：求费用最低的役龄。</translation>
    </message>
    <message>
        <source>Most availability</source>
        <translation>可用度最高</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>费用最低</translation>
    </message>
    <message>
        <source>Combine jobs into fewer stops</source>
        <translation>合并作业，减少检修点</translation>
    </message>
    <message>
        <source>When one part falls due, do the others that are nearly due too.</source>
        <translation>一个部件到期时，一并处理其他即将到期的部件。</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>优化准则</translation>
    </message>
    <message>
        <source>What the margins are chosen for.</source>
        <translation>选择裕度所依据的准则。</translation>
    </message>
    <message>
        <source>Margins</source>
        <translation>裕度</translation>
    </message>
    <message>
        <source>A part is done early if its reliability is within this much of its lowest. Given any, none are searched for; an empty one is 0.</source>
        <translation>部件的可靠度与其最低可靠度之差在此范围内时，提前作业。只要填写了任一项，就不再搜索；留空的按 0 计。</translation>
    </message>
    <message>
        <source>the best</source>
        <translation>取最优值</translation>
    </message>
    <message>
        <source>The same seed and trials give the same plan.</source>
        <translation>种子和试算次数相同，计划就相同。</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>试算次数</translation>
    </message>
    <message>
        <source>How many sets of margins are tried where there are too many parts for a proof.</source>
        <translation>部件太多而无法证明最优时，试算多少组裕度。</translation>
    </message>
    <message>
        <source>Coldest</source>
        <translation>最低温度</translation>
    </message>
    <message>
        <source>The map&apos;s lowest temperature.</source>
        <translation>气候图的最低温度。</translation>
    </message>
    <message>
        <source>Hottest</source>
        <translation>最高温度</translation>
    </message>
    <message>
        <source>The map&apos;s highest temperature.</source>
        <translation>气候图的最高温度。</translation>
    </message>
    <message>
        <source>Driest</source>
        <translation>最低湿度</translation>
    </message>
    <message>
        <source>The map&apos;s lowest humidity.</source>
        <translation>气候图的最低湿度。</translation>
    </message>
    <message>
        <source>Dampest</source>
        <translation>最高湿度</translation>
    </message>
    <message>
        <source>The map&apos;s highest humidity.</source>
        <translation>气候图的最高湿度。</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>网格数</translation>
    </message>
    <message>
        <source>How many cells the map has each way.</source>
        <translation>气候图每个方向上的格数。</translation>
    </message>
    <message>
        <source>What the region is called.</source>
        <translation>地区的名称。</translation>
    </message>
    <message>
        <source>Its mean temperature.</source>
        <translation>该地区的平均温度。</translation>
    </message>
    <message>
        <source>Its mean relative humidity.</source>
        <translation>该地区的平均相对湿度。</translation>
    </message>
    <message>
        <source>How many of the component it has.</source>
        <translation>该地区拥有此部件的数量。</translation>
    </message>
    <message>
        <source>A cycle up to the overhaul, by climate</source>
        <translation>按气候确定大修前的周期</translation>
    </message>
    <message>
        <source>The reliability at which to act, and the number of services before a replacement, that cost least up to the overhaul.</source>
        <translation>求作业时的可靠度和更换前的保养次数，使大修前的费用最低。</translation>
    </message>
    <message>
        <source>Act between</source>
        <translation>作业阈值范围</translation>
    </message>
    <message>
        <source>The lowest and the highest reliability at which to act.</source>
        <translation>作业时可靠度的下限和上限。</translation>
    </message>
    <message>
        <source>Climate map</source>
        <translation>气候图</translation>
    </message>
    <message>
        <source>The same study over a grid of temperatures and humidities.</source>
        <translation>在温度和湿度网格上进行同一分析。</translation>
    </message>
    <message>
        <source>A schedule and a budget for each. They can be imported on the Data page.</source>
        <translation>为每个地区给出日程和预算。地区可在“数据”页导入。</translation>
    </message>
    <message>
        <source>the coldest must be below the hottest, and the driest below the dampest</source>
        <translation>最低温度必须低于最高温度，最低湿度必须低于最高湿度</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>时间窗</translation>
    </message>
    <message>
        <source>Every job must be done within this long of the break&apos;s start.</source>
        <translation>所有作业必须在间歇开始后的这段时间内完成。</translation>
    </message>
    <message>
        <source>The best work for one break</source>
        <translation>一次任务间歇的最佳作业</translation>
    </message>
    <message>
        <source>What to do before the next mission: the cheapest work that reaches a target, or the most reliable within a budget.</source>
        <translation>下次任务前该做什么：达到目标且费用最低的作业，或预算内可靠度最高的作业。</translation>
    </message>
    <message>
        <source>The chance of finishing the mission that the work must give.</source>
        <translation>作业后必须达到的任务完成概率。</translation>
    </message>
    <message>
        <source>the best possible</source>
        <translation>尽可能高</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>预算</translation>
    </message>
    <message>
        <source>The most that the work may cost.</source>
        <translation>作业费用的上限。</translation>
    </message>
    <message>
        <source>with no target and no budget, the most reliable work is chosen whatever it costs</source>
        <translation>既无目标也无预算，将不计费用选择可靠度最高的作业</translation>
    </message>
    <message>
        <source>Keep it ready for a mission</source>
        <translation>保持任务就绪</translation>
    </message>
    <message>
        <source>Run until the mission&apos;s reliability has fallen to a lower threshold, hold a break that lifts it to an upper one, and go on.</source>
        <translation>运行至任务可靠度降到下阈值，安排一次间歇将其提高到上阈值，如此继续。</translation>
    </message>
    <message>
        <source>Lower threshold</source>
        <translation>下阈值</translation>
    </message>
    <message>
        <source>A break is held when the mission&apos;s reliability falls to this.</source>
        <translation>任务可靠度降到此值时安排间歇。</translation>
    </message>
    <message>
        <source>Upper threshold</source>
        <translation>上阈值</translation>
    </message>
    <message>
        <source>Each break lifts the mission&apos;s reliability to at least this.</source>
        <translation>每次间歇至少把任务可靠度提高到此值。</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>时段</translation>
    </message>
    <message>
        <source>Spares are counted for each stretch of this length, such as a year&apos;s usage.</source>
        <translation>按此长度分段统计备件，如一年的使用量。</translation>
    </message>
    <message>
        <source>must be above the lower threshold, %1</source>
        <translation>必须高于下阈值 %1</translation>
    </message>
    <message>
        <source>this gives more than the limit of %1 periods</source>
        <translation>时段数将超过 %1 个的上限</translation>
    </message>
    <message>
        <source>The mission&apos;s</source>
        <translation>按任务时间</translation>
    </message>
    <message>
        <source>Each spare&apos;s own</source>
        <translation>各备件单独计时</translation>
    </message>
    <message>
        <source>All running</source>
        <translation>全部工作</translation>
    </message>
    <message>
        <source>One running, with cold spares</source>
        <translation>一个工作，带冷备件</translation>
    </message>
    <message>
        <source>Several running, with cold spares</source>
        <translation>多个工作，带冷备件</translation>
    </message>
    <message>
        <source>A kind of unit that the subsystem can be built from.</source>
        <translation>可用于构成子系统的一种单元。</translation>
    </message>
    <message>
        <source>How long such a unit lasts.</source>
        <translation>这种单元能用多久。</translation>
    </message>
    <message>
        <source>The chance that the changeover to the spares works.</source>
        <translation>成功切换到备件的概率。</translation>
    </message>
    <message>
        <source>Subsystems are in series.</source>
        <translation>各子系统串联。</translation>
    </message>
    <message>
        <source>Running and spare together.</source>
        <translation>工作单元与备件的总数。</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>转换开关</translation>
    </message>
    <message>
        <source>What cold spares need. Without one there are none.</source>
        <translation>冷备件需要转换开关。没有它就不能设冷备件。</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>What the subsystem can be built from.</source>
        <translation>可用于构成子系统的型号。</translation>
    </message>
    <message>
        <source>What to build</source>
        <translation>如何选型配置</translation>
    </message>
    <message>
        <source>The option and the numbers of running and spare units for each subsystem: the most reliable within the limits, or the cheapest that reaches a target.</source>
        <translation>为每个子系统确定型号及工作单元和备件的数量：限额内可靠度最高，或达到目标且费用最低。</translation>
    </message>
    <message>
        <source>Mission length</source>
        <translation>任务长度</translation>
    </message>
    <message>
        <source>How long the system must last.</source>
        <translation>系统必须持续工作多久。</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限额</translation>
    </message>
    <message>
        <source>The most of each resource that the design may take. A new name adds a column to the catalogue.</source>
        <translation>设计可占用的各项资源的上限。新的名称会在选型目录中增加一列。</translation>
    </message>
    <message>
        <source>With a target, the cheapest design that reaches it is found.</source>
        <translation>设定目标后，将求出达到目标且费用最低的设计。</translation>
    </message>
    <message>
        <source>The resource that &quot;cheapest&quot; and the trade-off are about.</source>
        <translation>“费用最低”和权衡曲线所针对的资源。</translation>
    </message>
    <message>
        <source>Redundancy</source>
        <translation>冗余方式</translation>
    </message>
    <message>
        <source>The kinds that may be used. A single unit is always allowed.</source>
        <translation>允许采用的方式。单个单元总是允许的。</translation>
    </message>
    <message>
        <source>Mix options</source>
        <translation>型号混用</translation>
    </message>
    <message>
        <source>Whether a subsystem without spares may hold different options.</source>
        <translation>不带备件的子系统是否可以混用不同型号。</translation>
    </message>
    <message>
        <source>Bathtub clock</source>
        <translation>浴盆曲线计时</translation>
    </message>
    <message>
        <source>Whether a spare&apos;s bathtub follows the mission&apos;s time, or starts when the spare does.</source>
        <translation>备件的浴盆曲线按任务时间计，还是从该备件投入工作时起计。</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>选型目录</translation>
    </message>
    <message>
        <source>the catalogue is empty; type or import it on the Design page</source>
        <translation>选型目录为空；请在“设计”页输入或导入</translation>
    </message>
    <message>
        <source>subsystem %1 has no options</source>
        <translation>子系统 %1 没有型号</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of a resource</source>
        <translation>“%1”不能用作资源名称</translation>
    </message>
    <message>
        <source>no option takes any &quot;%1&quot;</source>
        <translation>没有任何型号占用“%1”</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 resources</source>
        <translation>资源超过 %1 项的上限</translation>
    </message>
    <message>
        <source>Since new</source>
        <translation>自新件起</translation>
    </message>
    <message>
        <source>Per interval</source>
        <translation>按间隔</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>The usage that one mission takes.</source>
        <translation>一次任务的使用量。</translation>
    </message>
    <message>
        <source>The terrain or climate of the mission.</source>
        <translation>任务所处的地形或气候。</translation>
    </message>
    <message>
        <source>A named set of functions that the mission needs.</source>
        <translation>任务所需的一组已命名的功能。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Parts that serve none of these, nor any of the role&apos;s, count as working.</source>
        <translation>既不承担这些功能、也不承担任务类型所需功能的部件，视为正常工作。</translation>
    </message>
    <message>
        <source>all</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>the mission measure needs a mission with a length</source>
        <translation>采用任务口径时，需要一项给定长度的任务</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>计划期</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>可靠度口径</translation>
    </message>
    <message>
        <source>Since new: a failed part stays failed until it is changed (cautious). Per interval: everything works on leaving each stop. Mission: the chance of finishing a mission that starts now.</source>
        <translation>自新件起：故障部件在更换前一直处于故障状态（偏保守）。按间隔：每次离开检修点时所有部件均正常。任务：完成一项此刻开始的任务的概率。</translation>
    </message>
    <message>
        <source>The mission that the system must be ready for.</source>
        <translation>系统必须随时能够执行的任务。</translation>
    </message>
    <message>
        <source>Cost of a stop</source>
        <translation>检修点费用</translation>
    </message>
    <message>
        <source>Added once for each stop at which any work is done.</source>
        <translation>每个有作业的检修点计一次。</translation>
    </message>
    <message>
        <source>Crews</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>How many jobs can go on at once. A job keeps one crew until it is done.</source>
        <translation>可同时进行的作业数。一项作业在完成前占用一个班组。</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>搜索时限</translation>
    </message>
    <message>
        <source>After this long the search hands back its best plan, and how far from proven it is.</source>
        <translation>达到此时限后，搜索返回已找到的最佳计划，以及它距证明最优的差距。</translation>
    </message>
    <message>
        <source>this gives %1 stops, and the limit is %2; space them further apart or shorten the horizon</source>
        <translation>这样会有 %1 个检修点，而上限是 %2；请加大间隔或缩短计划期</translation>
    </message>
    <message>
        <source>Cheapest overall</source>
        <translation>总费用最低</translation>
    </message>
    <message>
        <source>Stop by stop</source>
        <translation>逐点决策</translation>
    </message>
    <message>
        <source>Allocation rule</source>
        <translation>分配规则</translation>
    </message>
    <message>
        <source>Stop class</source>
        <translation>修程</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>修程</translation>
    </message>
    <message>
        <source>A short name for the chart&apos;s axis, such as III.</source>
        <translation>显示在图表坐标轴上的简称，如 III。</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>间隔</translation>
    </message>
    <message>
        <source>Where several classes fall due, the rarest applies.</source>
        <translation>多个修程同时到期时，采用间隔最长的。</translation>
    </message>
    <message>
        <source>The most time that the work at such a stop may take.</source>
        <translation>此类检修点的作业最多可用的时间。</translation>
    </message>
    <message>
        <source>May change</source>
        <translation>可更换部件</translation>
    </message>
    <message>
        <source>What may be worked on at such a stop.</source>
        <translation>此类检修点可对哪些部件作业。</translation>
    </message>
    <message>
        <source>anything</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>What to change at each stop</source>
        <translation>各检修点更换什么</translation>
    </message>
    <message>
        <source>The system&apos;s reliability must be at least this at the end of every interval.</source>
        <translation>每个间隔结束时，系统可靠度须不低于此值。</translation>
    </message>
    <message>
        <source>The spacing of the planned stops.</source>
        <translation>既定检修点之间的间隔。</translation>
    </message>
    <message>
        <source>by class</source>
        <translation>按修程</translation>
    </message>
    <message>
        <source>Or stops at</source>
        <translation>或指定检修点</translation>
    </message>
    <message>
        <source>Irregular stops, in place of a fixed spacing.</source>
        <translation>不等距的检修点，用以代替固定间隔。</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>求解器</translation>
    </message>
    <message>
        <source>Cheapest overall looks ahead to the horizon. The other two are rules that look one interval ahead.</source>
        <translation>“总费用最低”考虑整个计划期。另两种是只考虑下一个间隔的规则。</translation>
    </message>
    <message>
        <source>Stop classes</source>
        <translation>修程</translation>
    </message>
    <message>
        <source>Kinds of stop, each with its own limit on hours and its own list of what may be changed.</source>
        <translation>检修点的类别，各有自己的工时上限和可更换部件清单。</translation>
    </message>
    <message>
        <source>Most services</source>
        <translation>最多保养次数</translation>
    </message>
    <message>
        <source>How often a part may be serviced before it must be replaced.</source>
        <translation>部件在必须更换之前可保养的次数。</translation>
    </message>
    <message>
        <source>say where the stops lie: give their spacing, a list of them, or stop classes</source>
        <translation>请指明检修点的位置：给出间隔、检修点列表或修程</translation>
    </message>
    <message>
        <source>the list of stops is used, and the spacing is not</source>
        <translation>采用检修点列表，不采用间隔</translation>
    </message>
    <message>
        <source>stops beyond the horizon are left out</source>
        <translation>超出计划期的检修点已略去</translation>
    </message>
    <message>
        <source>class %1 comes every %2, which falls between the stops every %3</source>
        <translation>修程 %1 的间隔为 %2，落在间隔为 %3 的检修点之间</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>部件组</translation>
    </message>
    <message>
        <source>How often this group is changed.</source>
        <translation>此组多久更换一次。</translation>
    </message>
    <message>
        <source>What is changed each time.</source>
        <translation>每次更换哪些部件。</translation>
    </message>
    <message>
        <source>Change by the calendar</source>
        <translation>定期更换</translation>
    </message>
    <message>
        <source>Fixed groups at fixed intervals: the baseline that other plans are compared with.</source>
        <translation>按固定间隔更换固定的部件组：作为其他计划的对比基准。</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>部件组</translation>
    </message>
    <message>
        <source>What is changed, and how often.</source>
        <translation>更换什么，多久一次。</translation>
    </message>
    <message>
        <source>Not available in this version</source>
        <translation>此版本不支持</translation>
    </message>
    <message>
        <source>this version cannot run &quot;%1&quot;; its methods are %2</source>
        <translation>此版本无法运行“%1”；支持的方法有 %2</translation>
    </message>
    <message>
        <source>What the command line calls this study.</source>
        <translation>此分析在命令行中的名称。</translation>
    </message>
    <message>
        <source>What the window and reports call this study.</source>
        <translation>此分析在窗口和报告中的名称。</translation>
    </message>
    <message>
        <source>this id is used twice</source>
        <translation>此编号重复使用</translation>
    </message>
    <message>
        <source>it has no life law yet; type one in, or fit one to records</source>
        <translation>尚无寿命分布；请输入，或根据记录拟合</translation>
    </message>
    <message>
        <source>&quot;genuine&quot; is the name of the component&apos;s own replacement</source>
        <translation>&quot;genuine&quot; 是该部件原厂件的专用名称</translation>
    </message>
    <message>
        <source>the spare &quot;%1&quot; is listed twice</source>
        <translation>备件“%1”重复列出</translation>
    </message>
    <message>
        <source>there are no conditions &quot;%1&quot;</source>
        <translation>没有工况“%1”</translation>
    </message>
    <message>
        <source>there is no role &quot;%1&quot;</source>
        <translation>没有任务类型“%1”</translation>
    </message>
    <message>
        <source>At</source>
        <translation>时点</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Forbidden</source>
        <translation>已禁止</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>入段</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>已保持</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>per %1</source>
        <translation>/%1</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>%1/天</translation>
    </message>
    <message>
        <source>h per %1</source>
        <translation>h/%1</translation>
    </message>
    <message>
        <source>per h</source>
        <translation>/h</translation>
    </message>
    <message>
        <source>%1 per h</source>
        <translation>%1/h</translation>
    </message>
    <message>
        <source>%1 per %2</source>
        <translation>%1/%2</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>days</source>
        <translation>天</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>its action at %1 lies outside the horizon</source>
        <translation>在 %1 处的作业超出计划期</translation>
    </message>
    <message>
        <source>the plan names it, but the project has no such component</source>
        <translation>计划中有此部件，但项目中没有</translation>
    </message>
    <message>
        <source>it is to be replaced, but has no cost of replacement</source>
        <translation>需要更换，但没有更换费用</translation>
    </message>
    <message>
        <source>the plan&apos;s action at %1 is not one that it can take</source>
        <translation>计划在 %1 处的作业不适用于此部件</translation>
    </message>
    <message>
        <source>the stop at %1 is not one at which it may be worked on</source>
        <translation>%1 检修点不允许对其作业</translation>
    </message>
    <message>
        <source>the spare &quot;%1&quot; runs out at %2</source>
        <translation>备件“%1”在 %2 处用尽</translation>
    </message>
    <message>
        <source>The work at %1 takes %2, and the stop allows %3</source>
        <translation>%1 处的作业需要 %2，而该检修点只允许 %3</translation>
    </message>
    <message>
        <source>by %1 it is past its own limit on age or reliability</source>
        <translation>到 %1 时已超出自身的役龄或可靠度限值</translation>
    </message>
    <message>
        <source>Reliability falls to %1 at %2, below the target of %3</source>
        <translation>可靠度在 %2 处降至 %1，低于目标 %3</translation>
    </message>
    <message>
        <source>your job at %1 cannot be done any more, and is left out</source>
        <translation>您安排在 %1 处的作业已无法进行，已略去</translation>
    </message>
    <message>
        <source>one run has more than the limit of %1 failures; check its life law, or have failed parts replaced</source>
        <translation>单次仿真的故障数超过 %1 次的上限；请检查其寿命分布，或将故障部件处置设为更换</translation>
    </message>
    <message>
        <source>no component serves the function &quot;%1&quot;</source>
        <translation>没有部件承担功能“%1”</translation>
    </message>
    <message>
        <source>Time ready</source>
        <translation>就绪时间占比</translation>
    </message>
    <message>
        <source>Breaks</source>
        <translation>间歇次数</translation>
    </message>
    <message>
        <source>Late breaks</source>
        <translation>超时的间歇</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>停机时间</translation>
    </message>
    <message>
        <source>Mission reliability</source>
        <translation>任务可靠度</translation>
    </message>
    <message>
        <source>With no work</source>
        <translation>不作业时</translation>
    </message>
    <message>
        <source>Time in the shop</source>
        <translation>在修时间</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>目标 %1</translation>
    </message>
    <message>
        <source>Other spares that would meet the target</source>
        <translation>也能达到目标的其他备件</translation>
    </message>
    <message>
        <source>Other spares within the budget</source>
        <translation>预算内的其他备件</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>计划采用</translation>
    </message>
    <message>
        <source>Instead</source>
        <translation>改用</translation>
    </message>
    <message>
        <source>Cost of the break</source>
        <translation>本次间歇费用</translation>
    </message>
    <message>
        <source>the pinned jobs do not fit the budget or the window</source>
        <translation>锁定的作业超出预算或时间窗</translation>
    </message>
    <message>
        <source>no work within the limits reaches %1; the best that does fit gives %2</source>
        <translation>限制范围内没有作业能达到 %1；可行的最佳结果为 %2</translation>
    </message>
    <message>
        <source>no work that reaches %1 was found in the time allowed; the best found gives %2</source>
        <translation>在时限内未找到能达到 %1 的作业；已找到的最佳结果为 %2</translation>
    </message>
    <message>
        <source>Lengthen the window to %1, the shortest in which these crews can reach the target</source>
        <translation>将时间窗延长至 %1，这是现有班组达到目标所需的最短时间</translation>
    </message>
    <message>
        <source>Raise the budget to %1</source>
        <translation>将预算提高到 %1</translation>
    </message>
    <message>
        <source>Even with no limit on hours or money the best is %1: lower the target, or shorten the mission</source>
        <translation>即使不限工时和费用，最高也只有 %1：请降低目标或缩短任务</translation>
    </message>
    <message>
        <source>Raise both the budget and the window</source>
        <translation>同时增加预算和时间窗</translation>
    </message>
    <message>
        <source>by %1 it has needed more than the limit of %2 breaks</source>
        <translation>到 %1 时所需间歇已超过 %2 次的上限</translation>
    </message>
    <message>
        <source>no work at %1 lifts the mission&apos;s reliability to %2; the best is %3</source>
        <translation>在 %1 处没有作业能把任务可靠度提高到 %2；最高为 %3</translation>
    </message>
    <message>
        <source>This study</source>
        <translation>本分析</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>并排对比</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>情形</translation>
    </message>
    <message>
        <source>%1 (cannot be kept ready)</source>
        <translation>%1（无法保持就绪）</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>需求量</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>截至</translation>
    </message>
    <message>
        <source>Spares</source>
        <translation>备件</translation>
    </message>
    <message>
        <source>Each break is the cheapest for itself; a plan that looks ahead can cost less</source>
        <translation>每次间歇仅就自身而言费用最低；统筹考虑的计划可能更省</translation>
    </message>
    <message>
        <source>Lower the thresholds, shorten the mission, or stock more spares</source>
        <translation>降低阈值、缩短任务，或增加备件库存</translation>
    </message>
    <message>
        <source>A break that no choice of work fits into its window takes the cheapest work regardless, and counts as late.</source>
        <translation>若某次间歇无论如何选择作业都无法在时间窗内完成，则仍采用费用最低的作业，并记为超时。</translation>
    </message>
    <message>
        <source>this study needs it: fill in &quot;%1&quot; for the component</source>
        <translation>此分析需要该项：请为部件填写“%1”</translation>
    </message>
    <message>
        <source>a part with a fixed reliability does not age, so it has no best interval</source>
        <translation>可靠度固定的部件不会老化，因此没有最佳间隔</translation>
    </message>
    <message>
        <source>the wear left by %1 services would use up the whole threshold, so longer cycles are left out</source>
        <translation>%1 次保养的残余磨损将达到阈值，因此不考虑更长的周期</translation>
    </message>
    <message>
        <source>it never falls to its lowest reliability, so it has no interval</source>
        <translation>永远不会降到最低可靠度，因此没有间隔</translation>
    </message>
    <message>
        <source>By stop</source>
        <translation>按检修点</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>检修点</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>可用度</translation>
    </message>
    <message>
        <source>Lowest reliability of every part</source>
        <translation>各部件的最低可靠度</translation>
    </message>
    <message>
        <source>Grouped</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Ungrouped</source>
        <translation>不合并</translation>
    </message>
    <message>
        <source>Grouped and ungrouped</source>
        <translation>合并与不合并对比</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Due at</source>
        <translation>到期可靠度</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>裕度</translation>
    </message>
    <message>
        <source>Done early from</source>
        <translation>可提前的可靠度</translation>
    </message>
    <message>
        <source>A stop lasts as long as its longest job. The cost counts actions, expected failures and downtime; failures are patched without changing the age.</source>
        <translation>检修点的时长等于其中最长作业的时长。费用包括作业、预期故障和停机；故障按应急修理处置，役龄不变。</translation>
    </message>
    <message>
        <source>plan a break for the failed part first</source>
        <translation>请先为故障部件安排一次间歇</translation>
    </message>
    <message>
        <source>The horizon holds more than the limit of %1 actions; shorten it</source>
        <translation>计划期内的作业超过 %1 项的上限；请缩短计划期</translation>
    </message>
    <message>
        <source>Cost rate</source>
        <translation>费用率</translation>
    </message>
    <message>
        <source>Every %1, as today</source>
        <translation>现行间隔 %1</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>节省</translation>
    </message>
    <message>
        <source>Running to failure</source>
        <translation>事后维修</translation>
    </message>
    <message>
        <source>The least cost on the curve, found numerically</source>
        <translation>曲线上的最低费用，由数值方法求得</translation>
    </message>
    <message>
        <source>Run to failure: prevention does not pay for this part</source>
        <translation>事后维修：对此部件做预防性维修不划算</translation>
    </message>
    <message>
        <source>Cost against the interval</source>
        <translation>费用与间隔</translation>
    </message>
    <message>
        <source>Run to failure</source>
        <translation>事后维修</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最佳</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今日</translation>
    </message>
    <message>
        <source>Above the best</source>
        <translation>高出最佳值</translation>
    </message>
    <message>
        <source>this delay has no median, so the study needs a range of intervals</source>
        <translation>此延迟时间没有中位数，因此分析需要给定间隔范围</translation>
    </message>
    <message>
        <source>Inspect every</source>
        <translation>检查间隔</translation>
    </message>
    <message>
        <source>Run to failure: even the best interval in the range costs more than not inspecting</source>
        <translation>事后维修：即使采用范围内的最佳间隔，费用也高于不检查</translation>
    </message>
    <message>
        <source>the best interval lies at an end of the range; a wider one may hold a better</source>
        <translation>最佳间隔位于范围的端点；扩大范围可能找到更好的</translation>
    </message>
    <message>
        <source>Defects arise at random, and each becomes a failure after its delay unless an inspection finds it first. A failure costs its downtime too.</source>
        <translation>缺陷随机产生，若未先被检查发现，经过延迟时间后即成为故障。故障费用含停机费用。</translation>
    </message>
    <message>
        <source>it may never fail, so it has no best age</source>
        <translation>可能永不故障，因此没有最佳役龄</translation>
    </message>
    <message>
        <source>Replace at</source>
        <translation>更换役龄</translation>
    </message>
    <message>
        <source>The part is replaced by a new one at the age, or on failure. Both cost their downtime too.</source>
        <translation>部件到达该役龄或发生故障时换装新件。两者的费用均含停机费用。</translation>
    </message>
    <message>
        <source>Intervals in a cycle</source>
        <translation>每周期间隔数</translation>
    </message>
    <message>
        <source>Replace after</source>
        <translation>更换周期</translation>
    </message>
    <message>
        <source>Cost against the cycle</source>
        <translation>费用与周期</translation>
    </message>
    <message>
        <source>if the lowest reliability may be given up, run to failure: a new part after each failure costs only %1</source>
        <translation>若可以放弃最低可靠度要求，可改为事后维修：每次故障后换装新件，费用仅为 %1</translation>
    </message>
    <message>
        <source>The cycle starts with a new part. Failures between actions are patched without changing its age, and all work costs its downtime too.</source>
        <translation>周期从新件开始。两次作业之间的故障按应急修理处置，役龄不变；所有作业的费用均含停机费用。</translation>
    </message>
    <message>
        <source>Each interval is lengthened by the best inspection interval, %1, and the failures expected in it are left as they were.</source>
        <translation>每个间隔都加上最佳检查间隔 %1，间隔内的预期故障数保持不变。</translation>
    </message>
    <message>
        <source>every threshold needs more than the limit of %1 actions</source>
        <translation>任何阈值所需的作业都超过 %1 项的上限</translation>
    </message>
    <message>
        <source>Act at</source>
        <translation>作业阈值</translation>
    </message>
    <message>
        <source>Services</source>
        <translation>保养次数</translation>
    </message>
    <message>
        <source>Replacements</source>
        <translation>更换次数</translation>
    </message>
    <message>
        <source>The cycle starts with a new part. The cost counts actions with their downtime, expected failures, and the life that the overhaul throws away.</source>
        <translation>周期从新件开始。费用包括作业及其停机、预期故障，以及大修时废弃的剩余寿命。</translation>
    </message>
    <message>
        <source>its law has no climate factor, so every climate gives the same</source>
        <translation>其分布没有气候因子，因此各种气候下结果相同</translation>
    </message>
    <message>
        <source>Cost against the threshold</source>
        <translation>费用与阈值</translation>
    </message>
    <message>
        <source>Cycle of %1</source>
        <translation>每周期 %1 个间隔</translation>
    </message>
    <message>
        <source>Cost each</source>
        <translation>单台费用</translation>
    </message>
    <message>
        <source>Schedules by region</source>
        <translation>各地区日程</translation>
    </message>
    <message>
        <source>Budget of all regions</source>
        <translation>各地区总预算</translation>
    </message>
    <message>
        <source>Map: first action</source>
        <translation>气候图：首次作业</translation>
    </message>
    <message>
        <source>Map: services</source>
        <translation>气候图：保养次数</translation>
    </message>
    <message>
        <source>Map: cost</source>
        <translation>气候图：费用</translation>
    </message>
    <message>
        <source>First action</source>
        <translation>首次作业</translation>
    </message>
    <message>
        <source>On the map of the first action, the horizon stands for no action at all.</source>
        <translation>在首次作业气候图上，数值等于计划期表示无需任何作业。</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>工时</translation>
    </message>
    <message>
        <source>Units most at risk</source>
        <translation>风险最高的车辆</translation>
    </message>
    <message>
        <source>Next visit</source>
        <translation>下次入段</translation>
    </message>
    <message>
        <source>Reliability by then</source>
        <translation>届时可靠度</translation>
    </message>
    <message>
        <source>Lowest in the plan</source>
        <translation>计划内最低值</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月份</translation>
    </message>
    <message>
        <source>Order by</source>
        <translation>最迟订购日</translation>
    </message>
    <message>
        <source>To order</source>
        <translation>需订购</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>按月</translation>
    </message>
    <message>
        <source>Bay load</source>
        <translation>台位负荷</translation>
    </message>
    <message>
        <source>Cost by month</source>
        <translation>各月费用</translation>
    </message>
    <message>
        <source>Bay days</source>
        <translation>台位日数</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>占用</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>空闲</translation>
    </message>
    <message>
        <source>On record</source>
        <translation>已登记</translation>
    </message>
    <message>
        <source>What does not fit</source>
        <translation>无法安排的事项</translation>
    </message>
    <message>
        <source>Trouble</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>The fleet has no unit &quot;%1&quot;</source>
        <translation>车队中没有车辆“%1”</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>车辆</translation>
    </message>
    <message>
        <source>Most bays in use</source>
        <translation>最多占用台位</translation>
    </message>
    <message>
        <source>Usage counts from the odometer&apos;s %1</source>
        <translation>使用量从累计里程 %1 起算</translation>
    </message>
    <message>
        <source>where a unit has no age for a part, the part is taken to be as old as the unit: %1</source>
        <translation>车辆未给出某部件的役龄时，按该部件与车辆同龄计：%1</translation>
    </message>
    <message>
        <source>without the date of their last visit, these count their days from the plan&apos;s first: %1</source>
        <translation>以下车辆没有上次入段日期，天数从计划起始日起算：%1</translation>
    </message>
    <message>
        <source>%1 has no spare &quot;%2&quot;, so that stock is not used</source>
        <translation>%1 没有备件“%2”，因此不使用该库存</translation>
    </message>
    <message>
        <source>there is no fleet yet; import a fleet list on the Data page, or give one with --fleet</source>
        <translation>尚无车队；请在“数据”页导入车队清单，或用 --fleet 指定</translation>
    </message>
    <message>
        <source>Your own timetable, which keeps every limit</source>
        <translation>您自己的排程表，满足所有限制</translation>
    </message>
    <message>
        <source>it cannot take the job &quot;%1&quot;</source>
        <translation>无法进行作业“%1”</translation>
    </message>
    <message>
        <source>it has no visit in the timetable</source>
        <translation>在排程表中没有入段</translation>
    </message>
    <message>
        <source>%1 is too far from the plan&apos;s first day, %2; import a fresh fleet list and change that day</source>
        <translation>%1 距计划起始日 %2 太远；请导入最新的车队清单并更改起始日</translation>
    </message>
    <message>
        <source>Unit %1 is short of its requirements already, and falls to %2; bring it in now</source>
        <translation>车辆 %1 已不满足要求，可靠度将降至 %2；请立即安排入段</translation>
    </message>
    <message>
        <source>Unit %1 cannot reach its first stop within its requirements; bring it in by %2</source>
        <translation>车辆 %1 无法在满足要求的前提下运行到首个检修点；请最迟于 %2 安排入段</translation>
    </message>
    <message>
        <source>Unit %1 is short of its requirements with your changes, and falls to %2; add jobs, or optimise the rest</source>
        <translation>按您的修改，车辆 %1 不满足要求，可靠度将降至 %2；请添加作业，或优化其余部分</translation>
    </message>
    <message>
        <source>Unit %1 is short of its requirements with your pins, and falls to %2; release some</source>
        <translation>按您的锁定，车辆 %1 不满足要求，可靠度将降至 %2；请解除部分锁定</translation>
    </message>
    <message>
        <source>No work was found that takes unit %1 from stop to stop within its requirements; space the stops closer, or lower the target</source>
        <translation>未找到能使车辆 %1 在各检修点之间满足要求的作业；请缩短检修点间隔，或降低目标</translation>
    </message>
    <message>
        <source>Add bays or hours a day, or let visits come earlier</source>
        <translation>增加台位或每日工时，或允许更早入段</translation>
    </message>
    <message>
        <source>The spares for %1 run out on %2; get %3 more by then, for %4</source>
        <translation>%1 的备件将于 %2 用尽；请在此之前补充 %3 件，供 %4 使用</translation>
    </message>
    <message>
        <source>Unit %1 has %2 stops ahead, and the limit is %3</source>
        <translation>车辆 %1 此后有 %2 个检修点，而上限是 %3</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Also</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>The study</source>
        <translation>分析设置</translation>
    </message>
    <message>
        <source>Cost against reliability</source>
        <translation>费用与可靠度</translation>
    </message>
    <message>
        <source>The best for the money</source>
        <translation>同等费用下的最佳</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>所选方案</translation>
    </message>
    <message>
        <source>System reliability</source>
        <translation>系统可靠度</translation>
    </message>
    <message>
        <source>Your plan</source>
        <translation>您的计划</translation>
    </message>
    <message>
        <source>Lower %1</source>
        <translation>下阈值 %1</translation>
    </message>
    <message>
        <source>Upper %1</source>
        <translation>上阈值 %1</translation>
    </message>
    <message>
        <source>Subsystem %1 has more than the limit of %2 designs; allow fewer units, or no mixing</source>
        <translation>子系统 %1 的设计超过 %2 种的上限；请减少单元数，或不允许混用</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重量</translation>
    </message>
    <message>
        <source>Each spare starts its own bathtub when it is switched in.</source>
        <translation>各备件的浴盆曲线从其投入工作时起计。</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>工作单元</translation>
    </message>
    <message>
        <source>Cold spares</source>
        <translation>冷备件</translation>
    </message>
    <message>
        <source>Resources</source>
        <translation>资源</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>资源</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>用量</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Share of the limit</source>
        <translation>占上限比例</translation>
    </message>
    <message>
        <source>Against constant rates</source>
        <translation>与恒定故障率对比</translation>
    </message>
    <message>
        <source>Designed with</source>
        <translation>设计依据</translation>
    </message>
    <message>
        <source>Subsystems that differ</source>
        <translation>不同的子系统数</translation>
    </message>
    <message>
        <source>Early failures and wear-out</source>
        <translation>早期故障与耗损</translation>
    </message>
    <message>
        <source>Constant rates</source>
        <translation>恒定故障率</translation>
    </message>
    <message>
        <source>no design fits the limits</source>
        <translation>没有满足限额的设计</translation>
    </message>
    <message>
        <source>no design was found in the time allowed, though one may exist</source>
        <translation>在时限内未找到设计，但可能存在</translation>
    </message>
    <message>
        <source>no design within the limits reaches %1; the best gives %2</source>
        <translation>限额内没有设计能达到 %1；最佳结果为 %2</translation>
    </message>
    <message>
        <source>No limits would do: allow more units or better options, or lower the target</source>
        <translation>放宽限额也无济于事：请允许更多单元或更好的型号，或降低目标</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Raise %1</source>
        <translation>至少需要提高限额：%1</translation>
    </message>
    <message>
        <source>Proven best</source>
        <translation>已证明最优</translation>
    </message>
    <message>
        <source>Not proven</source>
        <translation>未证明最优</translation>
    </message>
    <message>
        <source>No plan</source>
        <translation>无可行计划</translation>
    </message>
    <message>
        <source>The requirements are not met</source>
        <translation>未满足要求</translation>
    </message>
    <message>
        <source>Follows its rule; not claimed to be the best</source>
        <translation>按规则得出；不保证最优</translation>
    </message>
    <message>
        <source>The search ended</source>
        <translation>搜索已结束</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>Time limit reached</source>
        <translation>已达搜索时限</translation>
    </message>
    <message>
        <source>%1; this is the best found</source>
        <translation>%1；这是已找到的最佳结果</translation>
    </message>
    <message>
        <source>The project has no studies</source>
        <translation>项目中没有分析</translation>
    </message>
    <message>
        <source>There is no study &quot;%1&quot;; the project has %2</source>
        <translation>没有分析“%1”；项目中有 %2</translation>
    </message>
    <message>
        <source>Each part&apos;s reliability is counted since it was last worked on.</source>
        <translation>各部件的可靠度从其上次作业起算。</translation>
    </message>
    <message>
        <source>Reliability is the chance of getting this far through the mission.</source>
        <translation>可靠度是任务顺利进行到此处的概率。</translation>
    </message>
    <message>
        <source>Reliability is counted since each part was new: a part that fails stays failed until it is changed.</source>
        <translation>可靠度从各部件为新件时起算：故障部件在更换前一直处于故障状态。</translation>
    </message>
    <message>
        <source>Reliability is counted from the last stop: every part is taken to work on leaving a stop.</source>
        <translation>可靠度从上一检修点起算：假定离开检修点时所有部件均正常。</translation>
    </message>
    <message>
        <source>Reliability is the chance of finishing a mission of %1 that starts at that point.</source>
        <translation>可靠度是完成一项从该时点开始、长度为 %1 的任务的概率。</translation>
    </message>
    <message>
        <source>there are no components to plan for yet</source>
        <translation>尚无可制定计划的部件</translation>
    </message>
    <message>
        <source>Parts fail independently of each other, and usage stands still during work.</source>
        <translation>各部件的故障相互独立，作业期间使用量不增加。</translation>
    </message>
    <message>
        <source>Breaks a limit</source>
        <translation>违反限制</translation>
    </message>
    <message>
        <source>Age then</source>
        <translation>届时役龄</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>班组</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Reliability on leaving</source>
        <translation>修竣时可靠度</translation>
    </message>
    <message>
        <source>At the next stop</source>
        <translation>到下一检修点时</translation>
    </message>
    <message>
        <source>late</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Stops with work</source>
        <translation>有作业的检修点</translation>
    </message>
    <message>
        <source>Stop more often: with every part new, the target holds for %1</source>
        <translation>缩短检修点间隔：即使所有部件都是新件，目标也只能保持 %1</translation>
    </message>
    <message>
        <source>Use a longer-lived part, or add redundancy: %1 weighs most</source>
        <translation>改用寿命更长的部件，或增加冗余：%1 的影响最大</translation>
    </message>
    <message>
        <source>Allow work on more parts at the stop at %1; it excludes %2</source>
        <translation>允许在 %1 检修点对更多部件作业；目前不含 %2</translation>
    </message>
    <message>
        <source>Allow more than %1, or more crews, at the stop at %2</source>
        <translation>在 %2 检修点允许超过 %1 的工时，或增加班组</translation>
    </message>
    <message>
        <source>Give a cost of replacement to %1, which cannot be changed without one</source>
        <translation>为 %1 填写更换费用，否则无法更换</translation>
    </message>
    <message>
        <source>what is pinned or forbidden at %1 clashes with the stop&apos;s limits, or with its own</source>
        <translation>%1 处锁定或禁止的作业与检修点的限制或部件自身的限值冲突</translation>
    </message>
    <message>
        <source>no plan keeps it within its own lowest reliability and highest age from %1 to %2</source>
        <translation>从 %1 到 %2，没有计划能使其满足自身的最低可靠度和最大役龄</translation>
    </message>
    <message>
        <source>Stop more often, let it be changed at that stop, or ease its limits</source>
        <translation>缩短检修点间隔、允许在该检修点更换，或放宽其限值</translation>
    </message>
    <message>
        <source>no plan holds %1 from %2 to %3; the best that can be reached there is %4</source>
        <translation>从 %2 到 %3，没有计划能保持 %1；该区间最高只能达到 %4</translation>
    </message>
    <message>
        <source>Lower the target to %1 or less</source>
        <translation>将目标降至 %1 或更低</translation>
    </message>
    <message>
        <source>the work that the parts&apos; own limits call for does not fit the stop at %1</source>
        <translation>部件自身限值所要求的作业无法在 %1 检修点完成</translation>
    </message>
    <message>
        <source>with %1 stops and %2 components, it can be in more than %3 states at a stop, which is past the limit; use fewer stops, or fewer spares with a limited stock</source>
        <translation>在 %1 个检修点、%2 个部件的情况下，它在一个检修点的状态可能超过 %3 种，超出上限；请减少检修点，或减少库存有限的备件</translation>
    </message>
    <message>
        <source>without a cost of replacement, these are never changed: %1</source>
        <translation>以下部件没有更换费用，因此不会被更换：%1</translation>
    </message>
    <message>
        <source>there are too many sequences of services to try them all, so nothing is proven; set a low limit on services to get a bound</source>
        <translation>保养的组合太多，无法全部试算，因此未作证明；将最多保养次数设得小一些即可得到界限</translation>
    </message>
    <message>
        <source>some stops had too many sets of changes to compare them all; the best found was taken</source>
        <translation>部分检修点的更换组合太多，无法全部比较；已采用找到的最佳组合</translation>
    </message>
    <message>
        <source>this rule cannot hold %1 from %2 to %3</source>
        <translation>从 %2 到 %3，此规则无法保持 %1</translation>
    </message>
    <message>
        <source>Use the solver &quot;%1&quot;, which can do work ahead of time</source>
        <translation>改用求解器“%1”，它可以提前安排作业</translation>
    </message>
    <message>
        <source>no plan fits the hours of the stops</source>
        <translation>没有计划能满足各检修点的工时限制</translation>
    </message>
    <message>
        <source>no plan was found in the time allowed, though one may exist</source>
        <translation>在时限内未找到计划，但可能存在</translation>
    </message>
    <message>
        <source>Allow more hours at the stops, or a longer time limit</source>
        <translation>增加检修点的工时，或延长搜索时限</translation>
    </message>
    <message>
        <source>by %1 it falls to %2, below its threshold of %3</source>
        <translation>到 %1 时降至 %2，低于其阈值 %3</translation>
    </message>
    <message>
        <source>Release some of the pins</source>
        <translation>解除部分锁定</translation>
    </message>
    <message>
        <source>its pin at %1 lies at no stop, and has no effect</source>
        <translation>在 %1 处的锁定不在任何检修点上，不起作用</translation>
    </message>
    <message>
        <source>The method&apos;s plan with your pins laid over it; it does not plan around them</source>
        <translation>在该方法的计划上叠加了您的锁定；计划不会据此调整</translation>
    </message>
    <message>
        <source>The unit has no visit; add one in the timetable first</source>
        <translation>该车辆没有入段；请先在排程表中添加</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>Jobs that differ</source>
        <translation>不同的作业</translation>
    </message>
    <message>
        <source>Of %1 differences, the first %2 are listed.</source>
        <translation>共有 %1 处不同，列出前 %2 处。</translation>
    </message>
    <message>
        <source>Cost so far</source>
        <translation>累计费用</translation>
    </message>
    <message>
        <source>The project has no scenarios</source>
        <translation>项目中没有情景</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>原计划</translation>
    </message>
    <message>
        <source>%1: these have no effect on this study: %2.</source>
        <translation>%1：以下各项对此分析不起作用：%2。</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
    <message>
        <source>A failed part is patched at once, and runs on at the same age.</source>
        <translation>故障部件立即应急修理并继续运行，役龄不变。</translation>
    </message>
    <message>
        <source>A failed part is replaced at once.</source>
        <translation>故障部件立即更换。</translation>
    </message>
    <message>
        <source>A failed part stays failed until the plan works on it or the system fails; then all failed parts are replaced.</source>
        <translation>故障部件保持故障状态，直到计划对其作业或系统故障；届时更换所有故障部件。</translation>
    </message>
    <message>
        <source>Failures by component</source>
        <translation>各部件故障数</translation>
    </message>
    <message>
        <source>This study gives no plan to simulate.</source>
        <translation>此分析没有可供仿真的计划。</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>95% from</source>
        <translation>95% 下限</translation>
    </message>
    <message>
        <source>95% to</source>
        <translation>95% 上限</translation>
    </message>
    <message>
        <source>System failures</source>
        <translation>系统故障数</translation>
    </message>
    <message>
        <source>Replacement rate</source>
        <translation>更换率</translation>
    </message>
    <message>
        <source>Fault share</source>
        <translation>故障占比</translation>
    </message>
    <message>
        <source>Part failures</source>
        <translation>部件故障数</translation>
    </message>
    <message>
        <source>Units with no system failure</source>
        <translation>无系统故障的车辆</translation>
    </message>
    <message>
        <source>Runs: %1, from seed %2.</source>
        <translation>仿真次数：%1，随机种子：%2。</translation>
    </message>
    <message>
        <source>The fault share needs a rate of other delays.</source>
        <translation>计算故障占比需要其他延误的发生率。</translation>
    </message>
    <message>
        <source>This study has no reliability target to vary.</source>
        <translation>此分析没有可调整的可靠度目标。</translation>
    </message>
    <message>
        <source>Cost against the target</source>
        <translation>费用与目标</translation>
    </message>
    <message>
        <source>Each target is planned afresh, with your pins.</source>
        <translation>对每个目标都重新制定计划，并保留您的锁定。</translation>
    </message>
    <message>
        <source>Why each job is there</source>
        <translation>各项作业的理由</translation>
    </message>
    <message>
        <source>Lowest without it</source>
        <translation>不做时的最低值</translation>
    </message>
    <message>
        <source>Reached at</source>
        <translation>出现时点</translation>
    </message>
    <message>
        <source>That would break</source>
        <translation>将违反</translation>
    </message>
    <message>
        <source>the target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>the part&apos;s own limit</source>
        <translation>部件自身限值</translation>
    </message>
    <message>
        <source>there are no components yet</source>
        <translation>尚无部件</translation>
    </message>
    <message>
        <source>Usage from today</source>
        <translation>自今日起的使用量</translation>
    </message>
    <message>
        <source>System</source>
        <translation>系统</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Importance at %1</source>
        <translation>%1 处的重要度</translation>
    </message>
    <message>
        <source>Criticality</source>
        <translation>关键重要度</translation>
    </message>
    <message>
        <source>If the system has failed, the chance that this part is a cause.</source>
        <translation>系统故障时，此部件是原因之一的概率。</translation>
    </message>
    <message>
        <source>Birnbaum</source>
        <translation>Birnbaum</translation>
    </message>
    <message>
        <source>How much the system gains for each gain in this part&apos;s reliability.</source>
        <translation>此部件的可靠度每提高一点，系统可靠度提高多少。</translation>
    </message>
    <message>
        <source>Achievement</source>
        <translation>风险增加值</translation>
    </message>
    <message>
        <source>Achievement worth: how many times likelier a failure is once this part has failed.</source>
        <translation>风险增加值（RAW）：此部件故障后，系统故障概率变为原来的多少倍。</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>风险降低值</translation>
    </message>
    <message>
        <source>Reduction worth: how many times rarer a failure would be if this part never failed.</source>
        <translation>风险降低值（RRW）：若此部件永不故障，系统故障概率降为原来的几分之一。</translation>
    </message>
    <message>
        <source>Minimal cut sets</source>
        <translation>最小割集</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>阶数</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>Failed together</source>
        <translation>同时故障的部件</translation>
    </message>
    <message>
        <source>Allocated requirements</source>
        <translation>分配的可靠度要求</translation>
    </message>
    <message>
        <source>Requirement</source>
        <translation>要求</translation>
    </message>
    <message>
        <source>its cut sets are too many to be found within about 1 GB</source>
        <translation>割集太多，无法在约 1 GB 内存内求出</translation>
    </message>
    <message>
        <source>it is too tangled to be solved exactly within the limit of %1 decision nodes (about 1 GB); use fewer cross-links or repeated parts, or split it into independent sub-diagrams</source>
        <translation>结构过于复杂，无法在 %1 个决策节点（约 1 GB）的上限内精确求解；请减少交叉连线或重复部件，或拆分为相互独立的子框图</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom in (Ctrl and the wheel)</source>
        <translation>放大（Ctrl+滚轮）</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>显示全部</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <translation>yyyy年M月</translation>
    </message>
    <message>
        <source>MMM d, yyyy</source>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>Colour the blocks by</source>
        <translation>方框着色依据</translation>
    </message>
    <message>
        <source>Colour by reliability</source>
        <translation>按可靠度着色</translation>
    </message>
    <message>
        <source>Colour by importance</source>
        <translation>按重要度着色</translation>
    </message>
    <message>
        <source>No colours</source>
        <translation>不着色</translation>
    </message>
    <message>
        <source>Up to order</source>
        <translation>最高阶数</translation>
    </message>
    <message>
        <source>The most parts in one set.</source>
        <translation>一个割集最多包含的部件数。</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>List the smallest sets of parts whose failure together fails the system.</source>
        <translation>列出同时故障即导致系统故障的最小部件集合。</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>重要度</translation>
    </message>
    <message>
        <source>Cut sets</source>
        <translation>割集</translation>
    </message>
    <message>
        <source>Requirements</source>
        <translation>可靠度分配</translation>
    </message>
    <message>
        <source>The system&apos;s reliability shows here once it has a block.</source>
        <translation>添加方框后，此处将显示系统可靠度。</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>The system cannot be worked out yet.</source>
        <translation>系统尚无法计算。</translation>
    </message>
    <message>
        <source>Chance by %1</source>
        <translation>到 %1 时的概率</translation>
    </message>
    <message>
        <source>%1 found, %2 listed</source>
        <translation>找到 %1 个，列出 %2 个</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>找到 %1 个</translation>
    </message>
    <message>
        <source>Curve to show</source>
        <translation>要显示的曲线</translation>
    </message>
    <message>
        <source>The share of parts that still work at each age</source>
        <translation>各役龄下仍正常工作的部件比例</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>故障率</translation>
    </message>
    <message>
        <source>The rate of failure among those that still work</source>
        <translation>仍正常工作的部件发生故障的速率</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>概率密度</translation>
    </message>
    <message>
        <source>The ages at which parts fail</source>
        <translation>部件发生故障时的役龄分布</translation>
    </message>
    <message>
        <source>Mean life %1
B10 life (10% failed) %2</source>
        <translation>平均寿命 %1
B10 寿命（10% 故障）%2</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>Age of
%1</source>
        <translation>%1
役龄</translation>
    </message>
    <message>
        <source>Add a unit</source>
        <translation>添加车辆</translation>
    </message>
    <message>
        <source>Import your fleet list, or add the units one by one.</source>
        <translation>导入车队清单，或逐一添加车辆。</translation>
    </message>
    <message>
        <source>Add a component</source>
        <translation>添加部件</translation>
    </message>
    <message>
        <source>Add a component, or paste rows from a spreadsheet in the order of these columns.</source>
        <translation>添加部件，或按这些列的顺序从电子表格粘贴多行。</translation>
    </message>
    <message>
        <source>Add conditions</source>
        <translation>添加工况</translation>
    </message>
    <message>
        <source>Add a row for each terrain or climate that the system works in. An empty life factor or duty counts as 1.</source>
        <translation>为系统工作所处的每种地形或气候添加一行。寿命系数或工作比留空时按 1 计。</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Paste cells from a spreadsheet, starting at the current cell</source>
        <translation>从当前单元格起，粘贴电子表格中的单元格</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>清除单元格</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>另有 %1 项</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>未粘贴任何内容。</translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard has more columns than fit here.</source>
        <translation>未粘贴任何内容：剪贴板中的列数超出此处可容纳的列数。</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>修改%1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot go here; this is changed in the inspector</source>
        <translation>“%1”不能填在这里；此项请在属性面板中修改</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>添加行</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>框图</translation>
    </message>
    <message>
        <source>Blank &amp;template</source>
        <translation>空白模板(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>导入表格(&amp;I)…</translation>
    </message>
    <message>
        <source>Import from the &amp;clipboard…</source>
        <translation>从剪贴板导入(&amp;C)…</translation>
    </message>
    <message>
        <source>Cells copied from a spreadsheet, with their headers</source>
        <translation>从电子表格复制的单元格，须含表头</translation>
    </message>
    <message>
        <source>Save an empty table with the right headers</source>
        <translation>保存带有正确表头的空表格</translation>
    </message>
    <message>
        <source>Lifetimes</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Import a table</source>
        <translation>导入表格</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm)</source>
        <translation>表格 (*.csv *.tsv *.txt *.xlsx *.xlsm)</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Save a blank table</source>
        <translation>保存空白表格</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>文件未写入。</translation>
    </message>
    <message>
        <source>Component in the table</source>
        <translation>表格中的部件</translation>
    </message>
    <message>
        <source>Component to give the estimates to</source>
        <translation>要应用估计值的部件</translation>
    </message>
    <message>
        <source>Use for this component</source>
        <translation>用于此部件</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>正在拟合…</translation>
    </message>
    <message>
        <source>Choose a component first; they are added on the System page.</source>
        <translation>请先选择部件；部件在“系统”页添加。</translation>
    </message>
    <message>
        <source>Use the estimates</source>
        <translation>采用估计值</translation>
    </message>
    <message>
        <source>Fitted with its service to %1</source>
        <translation>根据 %1 连同保养效果一并拟合</translation>
    </message>
    <message>
        <source>The estimates are in use. Check the costs beside them in the inspector.</source>
        <translation>已采用估计值。请在属性面板中核对相应的费用。</translation>
    </message>
    <message>
        <source>Component to give the law to</source>
        <translation>要应用分布的部件</translation>
    </message>
    <message>
        <source>Weibull shape</source>
        <translation>威布尔形状参数</translation>
    </message>
    <message>
        <source>Give the component the selected law, with a note of where it came from.</source>
        <translation>将所选分布用于该部件，并注明其来源。</translation>
    </message>
    <message>
        <source>Use the best for all</source>
        <translation>全部采用最佳分布</translation>
    </message>
    <message>
        <source>Give each component in the table its best law. Those that the project lacks are added.</source>
        <translation>为表格中的每个部件采用其最佳分布。项目中没有的部件将被添加。</translation>
    </message>
    <message>
        <source>Take the ages into the fleet</source>
        <translation>将役龄写入车队</translation>
    </message>
    <message>
        <source>Add or update each unit of the log, with the present ages of its parts.</source>
        <translation>添加或更新记录中的每辆车及其部件的当前役龄。</translation>
    </message>
    <message>
        <source>Import life records, a maintenance history or wear readings, and the laws that fit them show here.
CSV, TSV and .xlsx files are read as they are. A template shows what the columns may be.</source>
        <translation>导入寿命记录、检修履历或磨损读数后，此处将显示拟合出的分布。
CSV、TSV 和 .xlsx 文件可直接读取。可用的列见模板。</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>由拟合确定</translation>
    </message>
    <message>
        <source>All components</source>
        <translation>所有部件</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>Of the bounds and of the band.</source>
        <translation>置信限和置信带的置信度。</translation>
    </message>
    <message>
        <source>The shape must be a number above 0.</source>
        <translation>形状参数必须是大于 0 的数字。</translation>
    </message>
    <message>
        <source>A new component</source>
        <translation>新部件</translation>
    </message>
    <message>
        <source>The readings fall, so wear is counted as their fall</source>
        <translation>读数呈下降趋势，因此按下降量计算磨损</translation>
    </message>
    <message>
        <source>Fitted to the wear readings in %1</source>
        <translation>根据 %1 中的磨损读数拟合</translation>
    </message>
    <message>
        <source>Use the fitted law</source>
        <translation>采用拟合的分布</translation>
    </message>
    <message>
        <source>Laws applied: %1 of %2</source>
        <translation>已采用的分布：%1 个，共 %2 个</translation>
    </message>
    <message>
        <source>The law is in use.</source>
        <translation>已采用该分布。</translation>
    </message>
    <message>
        <source>Choose the component that the log is about, or use its law first.</source>
        <translation>请选择记录所对应的部件，或先采用其分布。</translation>
    </message>
    <message>
        <source>Units in the fleet list: %1</source>
        <translation>车队清单中的车辆：%1</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>文件内容</translation>
    </message>
    <message>
        <source>As it is read</source>
        <translation>读取结果</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>剪贴板</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>In the file (the first rows)</source>
        <translation>文件内容（前几行）</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>It cannot be imported yet: answer what is marked on the left.</source>
        <translation>尚无法导入：请确认左侧标出的各项。</translation>
    </message>
    <message>
        <source>It cannot be imported as it is: see the list above. Nothing has been changed.</source>
        <translation>无法按现状导入：请查看上方列表。未做任何更改。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>%1 (detected)</source>
        <translation>%1（自动识别）</translation>
    </message>
    <message>
        <source>Kind of table</source>
        <translation>表格类型</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>分隔符</translation>
    </message>
    <message>
        <source>Headers</source>
        <translation>表头</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>数字格式</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期格式</translation>
    </message>
    <message>
        <source>Usage is in</source>
        <translation>使用量单位</translation>
    </message>
    <message>
        <source>Day of the readings</source>
        <translation>读数日期</translation>
    </message>
    <message>
        <source>Words for a failure</source>
        <translation>表示故障的词</translation>
    </message>
    <message>
        <source>Words for no failure</source>
        <translation>表示未故障的词</translation>
    </message>
    <message>
        <source>word, word</source>
        <translation>词, 词</translation>
    </message>
    <message>
        <source>Show the columns that were not found</source>
        <translation>显示未找到的列</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>西欧</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>中欧</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>西里尔文</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>土耳其文</translation>
    </message>
    <message>
        <source>Chinese (GB18030)</source>
        <translation>中文（GB18030）</translation>
    </message>
    <message>
        <source>Chinese (Big5)</source>
        <translation>中文（Big5）</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>日文</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韩文</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>miles</source>
        <translation>英里</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>What the headers say, or %1</source>
        <translation>以表头为准，否则为 %1</translation>
    </message>
    <message>
        <source>Not in the table</source>
        <translation>表格中没有</translation>
    </message>
    <message>
        <source>How much of the resource one takes.</source>
        <translation>每个单元占用该资源的数量。</translation>
    </message>
    <message>
        <source>Switch
%1</source>
        <translation>转换开关
%1</translation>
    </message>
    <message>
        <source>Most
units</source>
        <translation>最多
单元数</translation>
    </message>
    <message>
        <source>Switch
reliability</source>
        <translation>转换开关
可靠度</translation>
    </message>
    <message>
        <source>Add an option</source>
        <translation>添加型号</translation>
    </message>
    <message>
        <source>Add the options that each subsystem can be built from, or import them. A new name under Subsystem starts another.</source>
        <translation>添加或导入可用于构成各子系统的型号。在“子系统”列输入新名称，即可新建子系统。</translation>
    </message>
    <message>
        <source>Use this design</source>
        <translation>采用此设计</translation>
    </message>
    <message>
        <source>Find the most reliable redundancy for the money, from a catalogue of the units that you could build with.</source>
        <translation>根据可选单元的选型目录，求同等费用下可靠度最高的冗余配置。</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Replace the catalogue with a table</source>
        <translation>用表格替换选型目录</translation>
    </message>
    <message>
        <source>Find the answer, and keep it up to date</source>
        <translation>求解，并随修改自动更新</translation>
    </message>
    <message>
        <source>The design was not used.</source>
        <translation>设计未被采用。</translation>
    </message>
    <message>
        <source>Sub-diagram</source>
        <translation>子框图</translation>
    </message>
    <message>
        <source>Blocks to add</source>
        <translation>可添加的方框</translation>
    </message>
    <message>
        <source>%1 (not drawn)</source>
        <translation>%1（未绘入）</translation>
    </message>
    <message>
        <source>New block</source>
        <translation>新方框</translation>
    </message>
    <message>
        <source>A new component. Drop it on a wire to put it in series.</source>
        <translation>一个新部件。拖放到连线上即可串联接入。</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>连接点</translation>
    </message>
    <message>
        <source>A point where wires meet. It never fails.</source>
        <translation>连线的汇合点，不会发生故障。</translation>
    </message>
    <message>
        <source>Vote (k of n)</source>
        <translation>表决（n 中取 k）</translation>
    </message>
    <message>
        <source>Passed when enough of the wires into it are.</source>
        <translation>接入的连线中有足够多路导通时即导通。</translation>
    </message>
    <message>
        <source>Standby group</source>
        <translation>备用组</translation>
    </message>
    <message>
        <source>A running part, with cold spares behind a switch.</source>
        <translation>一个工作部件，带有经转换开关接入的冷备件。</translation>
    </message>
    <message>
        <source>A block with a diagram of its own inside.</source>
        <translation>内部有独立框图的方框。</translation>
    </message>
    <message>
        <source>In this project</source>
        <translation>本项目中</translation>
    </message>
    <message>
        <source>Drawn twice, it is still the same part.</source>
        <translation>即使绘制两次，仍是同一个部件。</translation>
    </message>
    <message>
        <source>Add a block</source>
        <translation>添加方框</translation>
    </message>
    <message>
        <source>%1, spare %2</source>
        <translation>%1 备件 %2</translation>
    </message>
    <message>
        <source>Put in series</source>
        <translation>串联接入</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Draw a wire</source>
        <translation>绘制连线</translation>
    </message>
    <message>
        <source>Two-way link</source>
        <translation>双向连线</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>There are no blocks on the clipboard.</source>
        <translation>剪贴板中没有方框。</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Tidy the layout</source>
        <translation>整理布局</translation>
    </message>
    <message>
        <source>Add in series</source>
        <translation>串联添加</translation>
    </message>
    <message>
        <source>Add in parallel</source>
        <translation>并联添加</translation>
    </message>
    <message>
        <source>Add a vote after</source>
        <translation>在其后添加表决</translation>
    </message>
    <message>
        <source>Wire the two together</source>
        <translation>连接这两个方框</translation>
    </message>
    <message>
        <source>Two-way or one-way</source>
        <translation>切换双向或单向</translation>
    </message>
    <message>
        <source>Open the sub-diagram</source>
        <translation>打开子框图</translation>
    </message>
    <message>
        <source>Leave the sub-diagram</source>
        <translation>退出子框图</translation>
    </message>
    <message>
        <source>Paste as new parts</source>
        <translation>粘贴为新部件</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>全选</translation>
    </message>
    <message>
        <source>Tidy</source>
        <translation>整理</translation>
    </message>
    <message>
        <source>Export as SVG or PNG…</source>
        <translation>导出为 SVG 或 PNG…</translation>
    </message>
    <message>
        <source>A new block after the selected ones</source>
        <translation>在所选方框之后添加新方框</translation>
    </message>
    <message>
        <source>A new block beside the selected ones</source>
        <translation>添加与所选方框并联的新方框</translation>
    </message>
    <message>
        <source>Lay the diagram out from left to right</source>
        <translation>从左到右排列框图</translation>
    </message>
    <message>
        <source>Export the diagram</source>
        <translation>导出框图</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG 图形 (*.svg)</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG 图像 (*.png)</translation>
    </message>
    <message>
        <source>The diagram was not exported.</source>
        <translation>框图未导出。</translation>
    </message>
    <message>
        <source>Standby, switch %1</source>
        <translation>冷备，转换开关 %1</translation>
    </message>
    <message>
        <source>In</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>The same part is drawn in more than one place.</source>
        <translation>同一部件绘制在多处。</translation>
    </message>
    <message>
        <source>Standby: %1</source>
        <translation>冷备：%1</translation>
    </message>
    <message>
        <source>Block diagram</source>
        <translation>可靠性框图</translation>
    </message>
    <message>
        <source>Drag a block here from the list on the left.
Then select it, and press S to add one in series or P for one in parallel.</source>
        <translation>从左侧列表中拖一个方框到这里。
然后选中它，按 S 串联添加，按 P 并联添加。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>The calculation failed: %1</source>
        <translation>计算失败：%1</translation>
    </message>
    <message>
        <source>Add a study</source>
        <translation>添加分析</translation>
    </message>
    <message>
        <source>%1: %2, lowest reliability %3</source>
        <translation>%1：%2，最低可靠度 %3</translation>
    </message>
    <message>
        <source>Bay %1</source>
        <translation>台位 %1</translation>
    </message>
    <message>
        <source>No bay</source>
        <translation>无台位</translation>
    </message>
    <message>
        <source>In trouble</source>
        <translation>有问题</translation>
    </message>
    <message>
        <source>In a bay</source>
        <translation>占用台位</translation>
    </message>
    <message>
        <source>today</source>
        <translation>今天</translation>
    </message>
    <message>
        <source>Start a timetable</source>
        <translation>开始排程</translation>
    </message>
    <message>
        <source>Record a &amp;visit as done…</source>
        <translation>登记入段完成(&amp;V)…</translation>
    </message>
    <message>
        <source>Record a &amp;failure…</source>
        <translation>登记故障(&amp;F)…</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far</source>
        <translation>停止，并保留目前最佳的计划</translation>
    </message>
    <message>
        <source>Which units to show</source>
        <translation>要显示的车辆</translation>
    </message>
    <message>
        <source>Rows and their order</source>
        <translation>行及其顺序</translation>
    </message>
    <message>
        <source>All units</source>
        <translation>所有车辆</translation>
    </message>
    <message>
        <source>Due within four weeks</source>
        <translation>四周内到期</translation>
    </message>
    <message>
        <source>Changed or pinned</source>
        <translation>已修改或已锁定</translation>
    </message>
    <message>
        <source>Next visit first</source>
        <translation>按下次入段排序</translation>
    </message>
    <message>
        <source>Most at risk first</source>
        <translation>风险最高的在前</translation>
    </message>
    <message>
        <source>Dearest first</source>
        <translation>费用最高的在前</translation>
    </message>
    <message>
        <source>As in the fleet list</source>
        <translation>按车队清单顺序</translation>
    </message>
    <message>
        <source>Depot timetable</source>
        <translation>检修排程表</translation>
    </message>
    <message>
        <source>%1 of %2 units</source>
        <translation>%1 辆，共 %2 辆</translation>
    </message>
    <message>
        <source>What was done</source>
        <translation>处置情况</translation>
    </message>
    <message>
        <source>Record a visit as done</source>
        <translation>登记入段完成</translation>
    </message>
    <message>
        <source>Record a failure</source>
        <translation>登记故障</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>登记</translation>
    </message>
    <message>
        <source>Repaired, at the same age</source>
        <translation>已修理，役龄不变</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>尚未处置</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>约 %1</translation>
    </message>
    <message>
        <source>The visits before that day (%1) were done as planned</source>
        <translation>该日之前的入段（%1 次）已按计划完成</translation>
    </message>
    <message>
        <source>If not, those units still owe their stops, and come in at once.</source>
        <translation>否则，这些车辆的检修点仍未完成，须立即入段。</translation>
    </message>
    <message>
        <source>Which visits?</source>
        <translation>选择入段范围</translation>
    </message>
    <message>
        <source>The whole plan</source>
        <translation>整个计划</translation>
    </message>
    <message>
        <source>Four weeks</source>
        <translation>四周</translation>
    </message>
    <message>
        <source>A quarter</source>
        <translation>一个季度</translation>
    </message>
    <message>
        <source>A year</source>
        <translation>一年</translation>
    </message>
    <message>
        <source>Those in view (%1)</source>
        <translation>当前显示的车辆（%1）</translation>
    </message>
    <message>
        <source>To choose units, search or filter the timetable first.</source>
        <translation>若要选择车辆，请先在排程表中搜索或筛选。</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Visits: %1</source>
        <translation>入段：%1 次</translation>
    </message>
    <message>
        <source>Move a visit</source>
        <translation>移动入段</translation>
    </message>
    <message>
        <source>The change was not made.</source>
        <translation>未作更改。</translation>
    </message>
    <message>
        <source>Select a unit, or one of its visits, first.</source>
        <translation>请先选择一辆车或它的一次入段。</translation>
    </message>
    <message>
        <source>Add a visit</source>
        <translation>添加入段</translation>
    </message>
    <message>
        <source>Delete a visit</source>
        <translation>删除入段</translation>
    </message>
    <message>
        <source>Pin a visit</source>
        <translation>锁定入段</translation>
    </message>
    <message>
        <source>Release a visit</source>
        <translation>解锁入段</translation>
    </message>
    <message>
        <source>Forbid a visit</source>
        <translation>禁止入段</translation>
    </message>
    <message>
        <source>Allow a visit</source>
        <translation>允许入段</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>write a name and a number for each, as in: cost 110; weight 150</source>
        <translation>每项请写一个名称和一个数字，例如：cost 110; weight 150</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>添加到%1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Drag to try a smaller or a larger value.</source>
        <translation>拖动以尝试更小或更大的值。</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>%1 entries</source>
        <translation>%1 项</translation>
    </message>
    <message>
        <source>%1 chosen</source>
        <translation>已选 %1 项</translation>
    </message>
    <message>
        <source>Fewer options</source>
        <translation>收起选项</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>更多选项</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Choose New study, and pick the question that you want answered.</source>
        <translation>单击“新建分析”，再选择您想解答的问题。</translation>
    </message>
    <message>
        <source>This study cannot be run yet.</source>
        <translation>此分析尚无法运行。</translation>
    </message>
    <message>
        <source>Press Run.</source>
        <translation>请单击“运行”。</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Forbid</source>
        <translation>禁止</translation>
    </message>
    <message>
        <source>against %1</source>
        <translation>对比 %1</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1，对比 %2</translation>
    </message>
    <message>
        <source>Choose one to edit</source>
        <translation>选择一个进行编辑</translation>
    </message>
    <message>
        <source>Add a scenario</source>
        <translation>添加情景</translation>
    </message>
    <message>
        <source>Delete a scenario</source>
        <translation>删除情景</translation>
    </message>
    <message>
        <source>Try a what-if: drag a job to another stop, or double-click a row to add one.</source>
        <translation>试着调整：将作业拖到另一检修点，或双击某行添加作业。</translation>
    </message>
    <message>
        <source>Forbidden at %1: %2</source>
        <translation>%1 处已禁止：%2</translation>
    </message>
    <message>
        <source>%1 at %2. Escape puts it back.</source>
        <translation>在 %2 处%1。按 Esc 放回原处。</translation>
    </message>
    <message>
        <source>Move a job</source>
        <translation>移动作业</translation>
    </message>
    <message>
        <source>%1 has no cost of replacement or of a service yet.</source>
        <translation>%1 尚无更换费用或保养费用。</translation>
    </message>
    <message>
        <source>Add a job</source>
        <translation>添加作业</translation>
    </message>
    <message>
        <source>Delete a job</source>
        <translation>删除作业</translation>
    </message>
    <message>
        <source>Pin a job</source>
        <translation>锁定作业</translation>
    </message>
    <message>
        <source>Release a job</source>
        <translation>解锁作业</translation>
    </message>
    <message>
        <source>Forbid a job</source>
        <translation>禁止作业</translation>
    </message>
    <message>
        <source>Allow a job</source>
        <translation>允许作业</translation>
    </message>
    <message>
        <source>%1 at %2, for %3</source>
        <translation>在 %2 处%1，费用 %3</translation>
    </message>
    <message>
        <source>Choose a job</source>
        <translation>选择作业</translation>
    </message>
    <message>
        <source>%1
Reliability %2 at %3</source>
        <translation>%1
%3 处可靠度 %2</translation>
    </message>
    <message>
        <source>%1
%2 at %3
Age then %4, reliability %5
%6, %7</source>
        <translation>%1
在 %3 处%2
届时役龄 %4，可靠度 %5
%6，%7</translation>
    </message>
    <message>
        <source>Part&apos;s reliability</source>
        <translation>部件可靠度</translation>
    </message>
    <message>
        <source>Crew %1</source>
        <translation>班组 %1</translation>
    </message>
    <message>
        <source>window</source>
        <translation>时间窗</translation>
    </message>
    <message>
        <source>%1
From %2 to %3</source>
        <translation>%1
从 %2 至 %3</translation>
    </message>
    <message>
        <source>What would help:</source>
        <translation>可采取的措施：</translation>
    </message>
    <message>
        <source>Add components on the System page, then come back and choose New study.</source>
        <translation>请在“系统”页添加部件，再回到此处单击“新建分析”。</translation>
    </message>
    <message>
        <source>Out of date: press Run</source>
        <translation>结果已过期：请单击“运行”</translation>
    </message>
    <message>
        <source>Crew timetable</source>
        <translation>班组排程表</translation>
    </message>
    <message>
        <source>Add a job to the selected row; a right click offers the other kinds</source>
        <translation>为所选行添加作业；右击可选择其他种类</translation>
    </message>
    <message>
        <source>Delete the selected job</source>
        <translation>删除所选作业</translation>
    </message>
    <message>
        <source>Keep the selected job where it is when the rest is optimised</source>
        <translation>优化其余部分时，所选作业保持不动</translation>
    </message>
    <message>
        <source>Never plan the selected job at this stop</source>
        <translation>不在此检修点安排所选作业</translation>
    </message>
    <message>
        <source>Add a visit for the selected unit</source>
        <translation>为所选车辆添加入段</translation>
    </message>
    <message>
        <source>Delete the selected visit</source>
        <translation>删除所选入段</translation>
    </message>
    <message>
        <source>Keep the selected visit on its day, and plan the others around it</source>
        <translation>所选入段的日期保持不动，其他入段据此安排</translation>
    </message>
    <message>
        <source>Plan without the selected visit</source>
        <translation>制定计划时不安排所选入段</translation>
    </message>
    <message>
        <source>On this day the unit keeps every limit</source>
        <translation>在这一天入段，该车满足所有限制</translation>
    </message>
    <message>
        <source>%1 (and %2 more)</source>
        <translation>%1（另有 %2 项）</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>日程</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>排程表</translation>
    </message>
    <message>
        <source>Crews at %1</source>
        <translation>%1 处的班组安排</translation>
    </message>
    <message>
        <source>Gantt chart</source>
        <translation>甘特图</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>对比对象</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>运行(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Optimise the rest</source>
        <translation>优化其余部分(&amp;O)</translation>
    </message>
    <message>
        <source>Optimise the rest</source>
        <translation>优化其余部分</translation>
    </message>
    <message>
        <source>Release all &amp;pins</source>
        <translation>解除所有锁定(&amp;P)</translation>
    </message>
    <message>
        <source>Release all pins</source>
        <translation>解除所有锁定</translation>
    </message>
    <message>
        <source>&amp;Duplicate this study</source>
        <translation>复制此分析(&amp;D)</translation>
    </message>
    <message>
        <source>De&amp;lete this study</source>
        <translation>删除此分析(&amp;L)</translation>
    </message>
    <message>
        <source>Delete the study</source>
        <translation>删除分析</translation>
    </message>
    <message>
        <source>&amp;New study</source>
        <translation>新建分析(&amp;N)</translation>
    </message>
    <message>
        <source>Ask another question about this system</source>
        <translation>就此系统提出另一个问题</translation>
    </message>
    <message>
        <source>The question to answer</source>
        <translation>要解答的问题</translation>
    </message>
    <message>
        <source>The study that the figures and the curve are set against</source>
        <translation>指标和曲线与哪项分析对比</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1（副本）</translation>
    </message>
    <message>
        <source>Duplicate the study</source>
        <translation>复制分析</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1 (not available in this version)</source>
        <translation>%1（此版本不支持）</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>要显示的内容</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Set your changes aside, keep what is pinned or forbidden, and plan the rest again</source>
        <translation>放弃您的修改，保留锁定和禁止的内容，并重新安排其余部分</translation>
    </message>
    <message>
        <source>Choose a point</source>
        <translation>选择一个点</translation>
    </message>
    <message>
        <source>Click a point to choose it</source>
        <translation>单击一个点即可选用</translation>
    </message>
    <message>
        <source>Odometer about %1</source>
        <translation>累计里程约 %1</translation>
    </message>
    <message>
        <source>Done by</source>
        <translation>作业人</translation>
    </message>
    <message>
        <source>From %1 to %2, for all units.</source>
        <translation>%1 至 %2，所有车辆。</translation>
    </message>
    <message>
        <source>From %1 to %2, for %3.</source>
        <translation>%1 至 %2，车辆：%3。</translation>
    </message>
    <message>
        <source>Timetable, %1 to %2</source>
        <translation>排程表，%1 至 %2</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 visits. Choose a later period for the others.</source>
        <translation>共有 %2 次入段，此处为前 %1 次。其余的请选择较晚的时段。</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1（续）</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>无。</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>Compared with the solver&apos;s plan.</source>
        <translation>与求解器的计划对比。</translation>
    </message>
    <message>
        <source>Jobs at each stop</source>
        <translation>各检修点的作业</translation>
    </message>
    <message>
        <source>class %1</source>
        <translation>修程 %1</translation>
    </message>
    <message>
        <source>At %1: %2</source>
        <translation>%1 处：%2</translation>
    </message>
    <message>
        <source>Block diagram: %1</source>
        <translation>可靠性框图：%1</translation>
    </message>
    <message>
        <source>%1 more sub-diagrams are not shown.</source>
        <translation>另有 %1 个子框图未显示。</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>假设</translation>
    </message>
    <message>
        <source>All components are in series.</source>
        <translation>所有部件均为串联。</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>only a timetable has dates and units to choose from</source>
        <translation>只有排程表才能选择日期和车辆</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>the PDF could not be made</source>
        <translation>无法生成 PDF</translation>
    </message>
    <message>
        <source>There is nothing to export yet.</source>
        <translation>尚无可导出的内容。</translation>
    </message>
    <message>
        <source>Add a study on the Plan page, and run it.</source>
        <translation>请在“计划”页添加分析并运行。</translation>
    </message>
    <message>
        <source>The export follows when the run has ended.</source>
        <translation>运行结束后将进行导出。</translation>
    </message>
    <message>
        <source>There is no plan to export.</source>
        <translation>没有可导出的计划。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Export as PDF</source>
        <translation>导出为 PDF</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>Export as a table</source>
        <translation>导出为表格</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel 工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>Export as a calendar</source>
        <translation>导出为日历</translation>
    </message>
    <message>
        <source>iCalendar files (*.ics)</source>
        <translation>iCalendar 文件 (*.ics)</translation>
    </message>
    <message>
        <source>Roundhouse help</source>
        <translation>Roundhouse 帮助</translation>
    </message>
    <message>
        <source>Planner&apos;s guide</source>
        <translation>计划员指南</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>教程</translation>
    </message>
    <message>
        <source>Show the study&apos;s options again</source>
        <translation>重新显示分析的选项</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>属性面板</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Export as a &amp;table…</source>
        <translation>导出为表格(&amp;T)…</translation>
    </message>
    <message>
        <source>Export as a ca&amp;lendar…</source>
        <translation>导出为日历(&amp;L)…</translation>
    </message>
    <message>
        <source>Export the &amp;diagram…</source>
        <translation>导出框图(&amp;D)…</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>打印预览(&amp;V)…</translation>
    </message>
    <message>
        <source>Paper si&amp;ze</source>
        <translation>纸张大小(&amp;Z)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>配色(&amp;C)</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1（由模型翻译）</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>The language changes when Roundhouse next starts.</source>
        <translation>语言将在 Roundhouse 下次启动时更改。</translation>
    </message>
    <message>
        <source>&amp;Restart now</source>
        <translation>立即重启(&amp;R)</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>稍后</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Help for this page</source>
        <translation>本页帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Ten-minute &amp;tutorial</source>
        <translation>十分钟教程(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;About Roundhouse</source>
        <translation>关于 Roundhouse(&amp;A)</translation>
    </message>
    <message>
        <source>Roundhouse %1
Maintenance planning for depots.

Free software under the GNU General Public License, version 3 or later. The German and Chinese texts are model-translated.</source>
        <translation>Roundhouse %1
面向机务段和车辆段的检修计划软件。

本软件是自由软件，遵循 GNU 通用公共许可证第 3 版或更高版本。德文和中文文本由模型翻译。</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Project settings</source>
        <translation>项目设置(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>分析(&amp;S)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>新建项目(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Export as &amp;PDF…</source>
        <translation>导出为 PDF(&amp;P)…</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Roundhouse projects (*.roundhouse)</source>
        <translation>Roundhouse 项目 (*.roundhouse)</translation>
    </message>
    <message>
        <source>Autosave failed. %1</source>
        <translation>自动保存失败。%1</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>是否保存对“%1”的更改？</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t save</source>
        <translation>不保存(&amp;D)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>The project was not opened.</source>
        <translation>项目未能打开。</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>项目未能保存。</translation>
    </message>
    <message>
        <source>“%1” has been changed by someone else since it was opened here. Saving over it would lose their changes.</source>
        <translation>“%1”在此处打开后已被他人修改。覆盖保存将丢失他人的修改。</translation>
    </message>
    <message>
        <source>Save as a &amp;copy…</source>
        <translation>另存为副本(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>覆盖(&amp;O)</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>Roundhouse did not close properly. It kept unsaved work on “%1” from %2.</source>
        <translation>Roundhouse 上次未正常关闭，已保留“%1”在 %2 时未保存的工作。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>放弃(&amp;D)</translation>
    </message>
    <message>
        <source>The work was not recovered.</source>
        <translation>工作未能恢复。</translation>
    </message>
    <message>
        <source>Traction converter</source>
        <translation>牵引变流器</translation>
    </message>
    <message>
        <source>Tracked vehicle</source>
        <translation>履带车辆</translation>
    </message>
    <message>
        <source>61 parts that must be ready for a mission, year after year.</source>
        <translation>61 个部件，须年复一年保持任务就绪。</translation>
    </message>
    <message>
        <source>Locomotive</source>
        <translation>机车</translation>
    </message>
    <message>
        <source>When to inspect, service and replace five components, in fewer stops.</source>
        <translation>五个部件何时检查、保养和更换，并减少检修点。</translation>
    </message>
    <message>
        <source>Trackside relay</source>
        <translation>轨旁继电器</translation>
    </message>
    <message>
        <source>Wear, shocks and climate, up to the overhaul, region by region.</source>
        <translation>考虑磨损、冲击和气候，分地区安排到大修为止。</translation>
    </message>
    <message>
        <source>Trackside capacitor</source>
        <translation>轨旁电容器</translation>
    </message>
    <message>
        <source>The same for a part that cannot be serviced.</source>
        <translation>同样的问题，但部件无法保养。</translation>
    </message>
    <message>
        <source>Plant redundancy</source>
        <translation>工厂设备冗余</translation>
    </message>
    <message>
        <source>The most reliable design for the money and the weight.</source>
        <translation>在费用和重量限额内可靠度最高的设计。</translation>
    </message>
    <message>
        <source>The cheapest maintenance schedule that keeps your fleet reliable.</source>
        <translation>以最低的费用安排检修，让车队保持可靠。</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Your projects</source>
        <translation>您的项目</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近的项目</translation>
    </message>
    <message>
        <source>Projects that you save will be listed here.</source>
        <translation>您保存的项目将列在这里。</translation>
    </message>
    <message>
        <source>Show or hide the list of problems (F8). Click one to go there.</source>
        <translation>显示或隐藏问题列表（F8）。单击某个问题即可跳转。</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>没有问题。</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>没有问题</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>问题：%1</translation>
    </message>
    <message>
        <source>Best so far %1</source>
        <translation>目前最佳 %1</translation>
    </message>
    <message>
        <source>%1, gap %2</source>
        <translation>%1，差距 %2</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>所需路数</translation>
    </message>
    <message>
        <source>How many of the wires into it must get through. With 1 it is a plain junction.</source>
        <translation>接入的连线中须有几路导通。为 1 时即普通连接点。</translation>
    </message>
    <message>
        <source>The parts that run from the start, in parallel.</source>
        <translation>从一开始就并联工作的部件。</translation>
    </message>
    <message>
        <source>What the sub-diagram&apos;s block is called.</source>
        <translation>子框图所在方框的名称。</translation>
    </message>
    <message>
        <source>Click a member in the list of blocks to edit its life.</source>
        <translation>在方框列表中单击某个成员即可编辑其寿命。</translation>
    </message>
    <message>
        <source>Vote</source>
        <translation>表决</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>方框</translation>
    </message>
    <message>
        <source>Double-click its block to open it.</source>
        <translation>双击其方框即可打开。</translation>
    </message>
    <message>
        <source>Share failed</source>
        <translation>累积故障比例</translation>
    </message>
    <message>
        <source>In an overhaul cycle of N intervals, the cost of a service is multiplied by 1 + N × this.</source>
        <translation>在含 N 个间隔的大修周期中，保养费用乘以（1 + N × 此值）。</translation>
    </message>
    <message>
        <source>Failed part</source>
        <translation>故障部件</translation>
    </message>
    <message>
        <source>Left failed</source>
        <translation>暂不处理</translation>
    </message>
    <message>
        <source>Lead time</source>
        <translation>供货周期</translation>
    </message>
    <message>
        <source>Days ahead</source>
        <translation>计划天数</translation>
    </message>
    <message>
        <source>Or at least every</source>
        <translation>或最长间隔</translation>
    </message>
    <message>
        <source>horizon ÷ 8</source>
        <translation>计划期 ÷ 8</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>最小化</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 天</translation>
    </message>
    <message>
        <source>What each lowest reliability costs</source>
        <translation>各最低可靠度的费用</translation>
    </message>
    <message>
        <source>Cost against the lowest reliability</source>
        <translation>费用与最低可靠度</translation>
    </message>
    <message>
        <source>Expected reliability</source>
        <translation>预期可靠度</translation>
    </message>
    <message>
        <source>True reliability</source>
        <translation>实际可靠度</translation>
    </message>
    <message>
        <source>Risk relative to the best</source>
        <translation>相对最优的风险</translation>
    </message>
    <message>
        <source>%1 to at least %2</source>
        <translation>%1 提高到 %2</translation>
    </message>
    <message>
        <source>Begins at</source>
        <translation>开始时刻</translation>
    </message>
    <message>
        <source>Blank template</source>
        <translation>空白模板</translation>
    </message>
    <message>
        <source>Reliability on arrival: %1</source>
        <translation>入段时可靠度：%1</translation>
    </message>
    <message>
        <source>Time (h)</source>
        <translation>时间（h）</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>新建分析</translation>
    </message>
    <message>
        <source>This covers the whole plan, and all units.</source>
        <translation>此部分涵盖整个计划和全部车辆。</translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translation>属性面板(&amp;I)</translation>
    </message>
    <message>
        <source>Air compressor</source>
        <translation>空气压缩机</translation>
    </message>
    <message>
        <source>At 25 °C and 50%</source>
        <translation>25 °C、湿度 50%</translation>
    </message>
    <message>
        <source>At 26 °C and 52%</source>
        <translation>26 °C、湿度 52%</translation>
    </message>
    <message>
        <source>At 27 °C and 54%</source>
        <translation>27 °C、湿度 54%</translation>
    </message>
    <message>
        <source>Best plan for 99.9% per interval</source>
        <translation>按间隔 99.9% 的最优计划</translation>
    </message>
    <message>
        <source>Best plan for 99.9%</source>
        <translation>99.9% 的最优计划</translation>
    </message>
    <message>
        <source>Best plan within the stop classes</source>
        <translation>修程约束下的最优计划</translation>
    </message>
    <message>
        <source>Best plan, looking ahead</source>
        <translation>前瞻最优计划</translation>
    </message>
    <message>
        <source>Bogie</source>
        <translation>转向架</translation>
    </message>
    <message>
        <source>Calendar policy</source>
        <translation>定期更换策略</translation>
    </message>
    <message>
        <source>Calendar, every 500,000 km</source>
        <translation>定期更换，每 500,000 km</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>沿海</translation>
    </message>
    <message>
        <source>Fewest changes, stop by stop</source>
        <translation>逐点最少更换</translation>
    </message>
    <message>
        <source>Grouped for availability</source>
        <translation>按可用度合并</translation>
    </message>
    <message>
        <source>Grouped for cost</source>
        <translation>按费用合并</translation>
    </message>
    <message>
        <source>Highlands</source>
        <translation>高原</translation>
    </message>
    <message>
        <source>In every climate</source>
        <translation>各种气候</translation>
    </message>
    <message>
        <source>Inspecting the traction motor</source>
        <translation>检查牵引电机</translation>
    </message>
    <message>
        <source>Inverter 1.1</source>
        <translation>逆变器 1.1</translation>
    </message>
    <message>
        <source>Inverter 1.2</source>
        <translation>逆变器 1.2</translation>
    </message>
    <message>
        <source>Inverter 2.1</source>
        <translation>逆变器 2.1</translation>
    </message>
    <message>
        <source>Inverter 2.2</source>
        <translation>逆变器 2.2</translation>
    </message>
    <message>
        <source>Locomotive key components</source>
        <translation>机车关键部件</translation>
    </message>
    <message>
        <source>Main breaker</source>
        <translation>主断路器</translation>
    </message>
    <message>
        <source>Most reliable design</source>
        <translation>最可靠的设计</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>受电弓</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>平原</translation>
    </message>
    <message>
        <source>Ready for a 36 h mission</source>
        <translation>为 36 h 任务保持就绪</translation>
    </message>
    <message>
        <source>Ready for reconnaissance</source>
        <translation>为侦察任务保持就绪</translation>
    </message>
    <message>
        <source>Ready in harsh terrain</source>
        <translation>在恶劣地形保持就绪</translation>
    </message>
    <message>
        <source>Rectifier 1.1</source>
        <translation>整流器 1.1</translation>
    </message>
    <message>
        <source>Rectifier 1.2</source>
        <translation>整流器 1.2</translation>
    </message>
    <message>
        <source>Rectifier 2.1</source>
        <translation>整流器 2.1</translation>
    </message>
    <message>
        <source>Rectifier 2.2</source>
        <translation>整流器 2.2</translation>
    </message>
    <message>
        <source>Replacing the bogie</source>
        <translation>更换转向架</translation>
    </message>
    <message>
        <source>Servicing the traction motor</source>
        <translation>保养牵引电机</translation>
    </message>
    <message>
        <source>Traction motor</source>
        <translation>牵引电机</translation>
    </message>
    <message>
        <source>unit %1&apos;s pin on %2 at %3 has no effect, since that stop or that spare is gone</source>
        <translation>车辆 %1 在 %3 处对 %2 的锁定无效，因为该检修点或该备件已不存在</translation>
    </message>
    <message>
        <source>Other days without work, with semicolons between them. Write a range as first - last.</source>
        <translation>其他休息日，用分号分隔。连续日期写作“首日 - 末日”。</translation>
    </message>
    <message>
        <source>this is still a made-up starting value; type the life in or fit it to records, and check the cost</source>
        <translation>这仍是虚构的初始值；请输入寿命或由记录拟合，并核对费用</translation>
    </message>
    <message>
        <source>a reading of %1 is far from the %2 expected; if it is right, correct the unit in the fleet list first</source>
        <translation>读数 %1 与预期的 %2 相差很大；如果无误，请先在车队清单中更正该车辆</translation>
    </message>
    <message>
        <source>Jobs, failures and downtime</source>
        <translation>作业、故障和停机费用</translation>
    </message>
    <message>
        <source>Your own plan keeps every limit; it is set against the solver&apos;s</source>
        <translation>您自己的计划满足所有限制；对比对象为求解器的计划</translation>
    </message>
    <message>
        <source>a range of days must run forwards, for at most a year</source>
        <translation>日期范围必须从早到晚，且不超过一年</translation>
    </message>
    <message>
        <source>%1 (the first %2 of %3)</source>
        <translation>%1（共 %3 项，列出前 %2 项）</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>问题(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Go to the chart or the inspector</source>
        <translation>转到图表或属性面板(&amp;G)</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>there is no part &quot;%1&quot;; add it on the System page first</source>
        <translation>没有零件“%1”；请先在“系统”页添加</translation>
    </message>
    <message>
        <source>The folder for temporary files cannot be used: %1</source>
        <translation>无法使用临时文件夹：%1</translation>
    </message>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation>无法写入工作簿：%1</translation>
    </message>
    <message>
        <source>A sheet holds %1 columns, and this table has %2</source>
        <translation>一个工作表最多 %1 列，而此表有 %2 列</translation>
    </message>
    <message>
        <source>The kind of part that this position takes. Its values hold here, unless you type others.</source>
        <translation>此位置所装的零件种类。除非另行输入，否则沿用该零件的各项数值。</translation>
    </message>
    <message>
        <source>As each part says</source>
        <translation>按各部件的设置</translation>
    </message>
    <message>
        <source>What components call this part.</source>
        <translation>部件引用此零件时所用的名称。</translation>
    </message>
    <message>
        <source>Components with no name of their own go by this one.</source>
        <translation>没有自己名称的部件使用此名称。</translation>
    </message>
    <message>
        <source>What a failure in service costs in all, with the new part. Without it, a failure costs as much as a replacement.</source>
        <translation>运用中一次故障的全部费用，含新件。未填写时，故障费用与更换费用相同。</translation>
    </message>
    <message>
        <source>Replaced, unless serviced</source>
        <translation>更换（有保养的除外）</translation>
    </message>
    <message>
        <source>Usage a year</source>
        <translation>年使用量</translation>
    </message>
    <message>
        <source>How much one unit runs in a year. It serves to state savings by the year.</source>
        <translation>一辆车一年的使用量，用于按年给出节省额。</translation>
    </message>
    <message>
        <source>as the fleet</source>
        <translation>与车队相同</translation>
    </message>
    <message>
        <source>Rule of margins</source>
        <translation>裕度规则</translation>
    </message>
    <message>
        <source>Free search</source>
        <translation>自由搜索</translation>
    </message>
    <message>
        <source>The rule gives each part one margin, which is easy to follow. The free search starts from it, and then decides each job by itself.</source>
        <translation>规则为每个部件规定一个裕度，便于执行。自由搜索以此为起点，再逐项决定每个作业。</translation>
    </message>
    <message>
        <source>Planned work only</source>
        <translation>仅计划作业</translation>
    </message>
    <message>
        <source>Total cost</source>
        <translation>总费用</translation>
    </message>
    <message>
        <source>The work at the planned stops that costs least, and keeps any target that is set.</source>
        <translation>在既定检修点上费用最低、并满足所设目标的作业。</translation>
    </message>
    <message>
        <source>The total counts planned work, its downtime, the failures to expect and the life that is used up. Planned work alone leaves failures out, and so needs a target.</source>
        <translation>总费用包括计划作业、其停机时间、预期故障和消耗的寿命。仅计划作业不计故障，因此需要目标。</translation>
    </message>
    <message>
        <source>the least planned work is none at all: give a target, or make the total cost least</source>
        <translation>计划作业最少就是完全不做：请给出目标，或改为最小化总费用</translation>
    </message>
    <message>
        <source>this rule works towards a target, so it needs one</source>
        <translation>此规则以目标为准，因此需要给出目标</translation>
    </message>
    <message>
        <source>there is no part &quot;%1&quot;</source>
        <translation>没有零件“%1”</translation>
    </message>
    <message>
        <source>Planned work</source>
        <translation>计划作业</translation>
    </message>
    <message>
        <source>Planned work and its downtime</source>
        <translation>计划作业及其停机</translation>
    </message>
    <message>
        <source>Simulated total</source>
        <translation>仿真总费用</translation>
    </message>
    <message>
        <source>Cost without the life used</source>
        <translation>不含寿命消耗的费用</translation>
    </message>
    <message>
        <source>Total by the ledger</source>
        <translation>计算所得总费用</translation>
    </message>
    <message>
        <source>On that assumption the ledger gives %1.</source>
        <translation>在此假设下，计算所得为 %1。</translation>
    </message>
    <message>
        <source>With no target</source>
        <translation>不设目标时</translation>
    </message>
    <message>
        <source>The solver&apos;s plan</source>
        <translation>求解器的计划</translation>
    </message>
    <message>
        <source>No price for a replacement</source>
        <translation>缺少更换价格</translation>
    </message>
    <message>
        <source>No: run it to failure</source>
        <translation>否：用到故障为止</translation>
    </message>
    <message>
        <source>No, but its highest age requires it</source>
        <translation>否，但最高役龄要求更换</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Total, failed parts as each says</source>
        <translation>总费用（故障件按各自设置）</translation>
    </message>
    <message>
        <source>Total, failed parts replaced</source>
        <translation>总费用（故障件更换）</translation>
    </message>
    <message>
        <source>Total, failed parts patched</source>
        <translation>总费用（故障件应急修理）</translation>
    </message>
    <message>
        <source>Total, failed parts left in place</source>
        <translation>总费用（故障件暂不处理）</translation>
    </message>
    <message>
        <source>Each failed part is treated as it says: %1.</source>
        <translation>各故障部件按其自身设置处置：%1。</translation>
    </message>
    <message>
        <source>Planned jobs are done whatever has failed in between.</source>
        <translation>无论期间发生何种故障，计划作业照常进行。</translation>
    </message>
    <message>
        <source>The cost of parts that are left failed is simulated.</source>
        <translation>故障后暂不处理的部件，其费用由仿真得出。</translation>
    </message>
    <message>
        <source>With no cost of failure given, a failure costs as much as a replacement: %1.</source>
        <translation>未给出故障费用时，故障费用与更换费用相同：%1。</translation>
    </message>
    <message>
        <source>After a service, failures are expected from the planned age, even if the part has failed and been replaced since; the simulation follows the part itself: %1.</source>
        <translation>保养之后，即使部件其间已故障并更换，仍按计划役龄估计故障；仿真则跟踪部件本身：%1。</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>本计划</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差额</translation>
    </message>
    <message>
        <source>What it is</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>The jobs, and the stops that have any.</source>
        <translation>各项作业，以及有作业的检修点。</translation>
    </message>
    <message>
        <source>The hours of that work, at %1.</source>
        <translation>这些作业的工时，按 %1 计。</translation>
    </message>
    <message>
        <source>Simulated, to within %1. %2</source>
        <translation>仿真值，误差在 %1 以内。%2</translation>
    </message>
    <message>
        <source>Life used</source>
        <translation>寿命消耗</translation>
    </message>
    <message>
        <source>Wear at the end, less that at the start. No cash.</source>
        <translation>期末损耗减去期初损耗，不是现金支出。</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Both in this study&apos;s conditions.</source>
        <translation>两者均按本分析的工况计算。</translation>
    </message>
    <message>
        <source>Both in this study&apos;s conditions; the other breaks a limit.</source>
        <translation>两者均按本分析的工况计算；另一计划违反了限制。</translation>
    </message>
    <message>
        <source>By part</source>
        <translation>按部件</translation>
    </message>
    <message>
        <source>Pays to replace?</source>
        <translation>提前更换是否划算？</translation>
    </message>
    <message>
        <source>Best every</source>
        <translation>最佳周期</translation>
    </message>
    <message>
        <source>For the part by itself, if it could be changed at any time with no cost for the stop.</source>
        <translation>仅就该部件而言，假定可随时更换且不计检修点费用。</translation>
    </message>
    <message>
        <source>Saves a year</source>
        <translation>每年节省</translation>
    </message>
    <message>
        <source>For one unit, against never replacing it before it fails.</source>
        <translation>按一辆车计，与用到故障才更换相比。</translation>
    </message>
    <message>
        <source>Saves in all</source>
        <translation>共节省</translation>
    </message>
    <message>
        <source>Over the horizon, against never replacing it before it fails. Give the project a usage a year to see it by the year.</source>
        <translation>按整个计划期计，与用到故障才更换相比。为项目填写年使用量即可按年查看。</translation>
    </message>
    <message>
        <source>How many to expect in this plan.</source>
        <translation>本计划中预期发生的次数。</translation>
    </message>
    <message>
        <source>Cost over time</source>
        <translation>费用随时间变化</translation>
    </message>
    <message>
        <source>Work and failures</source>
        <translation>作业与故障</translation>
    </message>
    <message>
        <source>%1: work and failures</source>
        <translation>%1：作业与故障</translation>
    </message>
    <message>
        <source>Unit %1 cannot keep both its pins and its parts&apos; own limits; release some</source>
        <translation>车辆 %1 无法同时满足锁定和部件自身限值；请解除部分锁定</translation>
    </message>
    <message>
        <source>the solver &quot;%1&quot; reaches %2</source>
        <translation>求解器“%1”可达到 %2</translation>
    </message>
    <message>
        <source>a free search found nothing better</source>
        <translation>自由搜索未找到更好的结果</translation>
    </message>
    <message>
        <source>The best that a free search found, not proven; the rule of margins gives %1</source>
        <translation>自由搜索所得的最佳结果，未经证明；裕度规则的结果为 %1</translation>
    </message>
    <message>
        <source>no other margins do better; %1</source>
        <translation>没有更好的裕度；%1</translation>
    </message>
    <message>
        <source>The best margins of %1 trials, not proven; %2</source>
        <translation>%1 次尝试中的最佳裕度，未经证明；%2</translation>
    </message>
    <message>
        <source>no cheaper work reaches the target</source>
        <translation>没有费用更低的作业能达到目标</translation>
    </message>
    <message>
        <source>no work within the limits is more reliable</source>
        <translation>在限额内没有可靠度更高的作业</translation>
    </message>
    <message>
        <source>no other number of intervals up to %1 costs less at this lowest reliability</source>
        <translation>在此最低可靠度下，%1 以内的其他间隔数费用都不会更低</translation>
    </message>
    <message>
        <source>Cost up to the overhaul</source>
        <translation>大修前的费用</translation>
    </message>
    <message>
        <source>Dearer and longer services</source>
        <translation>保养费用与工时的增长</translation>
    </message>
    <message>
        <source>Life thrown away at the overhaul</source>
        <translation>大修时舍弃的寿命</translation>
    </message>
    <message>
        <source>More if every failure is patched</source>
        <translation>每次故障均作应急修理时的增加额</translation>
    </message>
    <message>
        <source>no design from this catalogue reaches the target with less</source>
        <translation>此目录中没有设计能以更少的投入达到目标</translation>
    </message>
    <message>
        <source>no design from this catalogue within the limits is more reliable</source>
        <translation>此目录中没有限额内可靠度更高的设计</translation>
    </message>
    <message>
        <source>give these a cost of failure; without one a failure is no dearer than a planned change, and none pays: %1</source>
        <translation>请为以下部件填写故障费用；否则故障并不比计划更换贵，任何更换都不划算：%1</translation>
    </message>
    <message>
        <source>no plan holds the target with less planned work; failures were not counted in choosing it</source>
        <translation>没有计划能以更低的计划作业费用保持目标；选择时未计入故障</translation>
    </message>
    <message>
        <source>no plan at these stops holds the target for a lower total</source>
        <translation>在这些检修点上，没有计划能以更低的总费用保持目标</translation>
    </message>
    <message>
        <source>no plan at these stops has a lower total</source>
        <translation>在这些检修点上，没有总费用更低的计划</translation>
    </message>
    <message>
        <source>The least total if failed parts were replaced; with them left in place it is not claimed to be the best</source>
        <translation>按故障件更换计算时总费用最低；故障件暂不处理时，不保证最优</translation>
    </message>
    <message>
        <source>Of which for the target</source>
        <translation>其中为达到目标</translation>
    </message>
    <message>
        <source>Proven, with your pins: %1</source>
        <translation>已证明（含您的锁定）：%1</translation>
    </message>
    <message>
        <source>Proven: %1</source>
        <translation>已证明：%1</translation>
    </message>
    <message>
        <source>%1; at most %2 above the best possible, which is no less than %3</source>
        <translation>%1；至多比最优值高 %2，最优值不低于 %3</translation>
    </message>
    <message>
        <source>%1; the best possible lies between this answer&apos;s %2 and %3</source>
        <translation>%1；最优值介于本结果的 %2 与 %3 之间</translation>
    </message>
    <message>
        <source>The work costs %1, and the budget is %2</source>
        <translation>作业费用为 %1，而预算为 %2</translation>
    </message>
    <message>
        <source>breaks that overrun their window of %1: %2, the first at %3</source>
        <translation>超出 %1 时间窗的间歇：%2 次，首次在 %3</translation>
    </message>
    <message>
        <source>the target is held at the end of each interval, but young parts fail more often: reliability dips to %1 at %2</source>
        <translation>每个间隔结束时均满足目标，但新部件故障较多：可靠度在 %2 处降至 %1</translation>
    </message>
    <message>
        <source>Saves</source>
        <translation>节省</translation>
    </message>
    <message>
        <source>What the total would rise by without this job alone.</source>
        <translation>仅去掉此作业时总费用的增加额。</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>零件 %1</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>添加零件</translation>
    </message>
    <message>
        <source>Add a row for each kind of part, or paste rows from a spreadsheet. Components that name a part share its life and its costs.</source>
        <translation>为每种零件添加一行，或从电子表格粘贴。引用某零件的部件共用其寿命和费用。</translation>
    </message>
    <message>
        <source>The estimates are in use for the part %1. Check the costs beside them in the inspector.</source>
        <translation>估计值已用于零件 %1。请在属性面板中核对旁边的费用。</translation>
    </message>
    <message>
        <source>The law is in use for the part %1, and so for every component that takes its life.</source>
        <translation>该分布已用于零件 %1，因此也用于沿用其寿命的所有部件。</translation>
    </message>
    <message>
        <source>not comparable</source>
        <translation>无法比较</translation>
    </message>
    <message>
        <source>Compared with “%1”, under this study&apos;s conditions.</source>
        <translation>与“%1”对比，按本分析的工况计算。</translation>
    </message>
    <message>
        <source>Nothing comes from the part. Clear a value to take the part&apos;s.</source>
        <translation>没有数值来自零件。清空某个数值即可沿用零件的数值。</translation>
    </message>
    <message>
        <source>From the part: %1. Clear any other value to take the part&apos;s.</source>
        <translation>来自零件：%1。清空其他数值即可沿用零件的数值。</translation>
    </message>
    <message>
        <source>Components that take this part: %1</source>
        <translation>使用此零件的部件：%1</translation>
    </message>
    <message>
        <source>Fewest changes, failed modules left in place</source>
        <translation>最少更换，故障模块暂不处理</translation>
    </message>
    <message>
        <source>Grouped freely</source>
        <translation>自由合并</translation>
    </message>
    <message>
        <source>Least total cost, failed modules replaced</source>
        <translation>总费用最低，故障模块更换</translation>
    </message>
    <message>
        <source>As studied</source>
        <translation>同分析</translation>
    </message>
    <message>
        <source>Spares for planned work</source>
        <translation>计划作业所需备件</translation>
    </message>
    <message>
        <source>The ledger simulates parts that are left failed, too, so this does not check it.</source>
        <translation>总费用对暂不处理的故障部件同样采用仿真，因此这不构成独立验证。</translation>
    </message>
    <message>
        <source>No cost of failure given</source>
        <translation>未给出故障费用</translation>
    </message>
    <message>
        <source>Only after the horizon</source>
        <translation>计划期之后才划算</translation>
    </message>
    <message>
        <source>Yes, against only ever patching it</source>
        <translation>是（与一直应急修理相比）</translation>
    </message>
    <message>
        <source>Yes, if failures were replaced</source>
        <translation>是（若故障件即行更换）</translation>
    </message>
    <message>
        <source>Too low where no cost of failure is given. %1</source>
        <translation>未给出故障费用之处偏低。%1</translation>
    </message>
    <message>
        <source>Part failures to expect</source>
        <translation>预期部件故障数</translation>
    </message>
    <message>
        <source>The project gives downtime no price.</source>
        <translation>项目未给停机定价。</translation>
    </message>
    <message>
        <source>Saves a unit a year</source>
        <translation>每车每年节省</translation>
    </message>
    <message>
        <source>Cost of failures</source>
        <translation>故障费用合计</translation>
    </message>
    <message>
        <source>Its jobs, their downtime, its failures and its used life.</source>
        <translation>其作业、作业停机、故障和寿命消耗。</translation>
    </message>
    <message>
        <source>The stops themselves</source>
        <translation>检修点本身</translation>
    </message>
    <message>
        <source>The least cost up to the overhaul on the curves, with both sides of every jump tried; the total was not the aim</source>
        <translation>曲线上大修前费用的最低点，每个跳变的两侧均已尝试；未以总费用为准则</translation>
    </message>
    <message>
        <source>As in the total.</source>
        <translation>与总费用中相同。</translation>
    </message>
    <message>
        <source>This method&apos;s own; not in the total.</source>
        <translation>此方法独有，不计入总费用。</translation>
    </message>
    <message>
        <source>What this method reckons with.</source>
        <translation>此方法所依据的费用。</translation>
    </message>
    <message>
        <source>The effective age, which conditions, services and lesser spares set apart from the usage.</source>
        <translation>等效役龄；工况、保养和较差的备件会使它与使用量不同。</translation>
    </message>
    <message>
        <source>It saves %1: its work and downtime cost %2, and it avoids %3 in failures and wear</source>
        <translation>可节省 %1：作业和停机花费 %2，避免故障和损耗 %3</translation>
    </message>
    <message>
        <source>It adds %1: its work and downtime cost %2, and it avoids %3 in failures and wear</source>
        <translation>会增加 %1：作业和停机花费 %2，避免故障和损耗 %3</translation>
    </message>
    <message>
        <source>The part&apos;s own limit needs it. %1</source>
        <translation>部件自身限值要求此作业。%1</translation>
    </message>
    <message>
        <source>Without it, %1 by %2, below the target of %3. %4</source>
        <translation>不做此作业，到 %2 时为 %1，低于目标 %3。%4</translation>
    </message>
    <message>
        <source>From the part. Type over it to give this component its own.</source>
        <translation>来自零件。改写后即为此部件自己的数值。</translation>
    </message>
    <message>
        <source>with %1 for the stop</source>
        <translation>含检修点费用 %1</translation>
    </message>
    <message>
        <source>The time limit left no room for all %1 runs.</source>
        <translation>时限内未能完成全部 %1 次仿真。</translation>
    </message>
    <message>
        <source>the climate map has only %1 of its %2 points; allow more time, or fewer steps</source>
        <translation>气候图只算出 %2 个点中的 %1 个；请放宽搜索时限或减少网格数</translation>
    </message>
    <message>
        <source>there is no task &quot;%1&quot;</source>
        <translation>没有任务“%1”</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>已更改</translation>
    </message>
    <message>
        <source>Rows read: %1. New: %2.</source>
        <translation>已读取行数：%1。新增：%2。</translation>
    </message>
    <message>
        <source>the row has neither a date nor a reading</source>
        <translation>该行既没有日期也没有读数</translation>
    </message>
    <message>
        <source>Rows read: %1. Units changed: %2.</source>
        <translation>已读取行数：%1。更改的车辆：%2。</translation>
    </message>
    <message>
        <source>it must name a part or a component</source>
        <translation>必须指明零件或部件</translation>
    </message>
    <message>
        <source>This list of &quot;%1&quot; is replaced. Rows read: %2.</source>
        <translation>“%1”的这份清单将被替换。已读取行数：%2。</translation>
    </message>
    <message>
        <source>Tasks last done</source>
        <translation>任务的上次完成情况</translation>
    </message>
    <message>
        <source>A row for each task of each unit, with the date or the reading at which it was last done.</source>
        <translation>每辆车的每项任务一行，附上次完成的日期或读数。</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>A row for each recurring task, with its intervals, its cost and its hours.</source>
        <translation>每项周期任务一行，附其间隔、费用和工时。</translation>
    </message>
    <message>
        <source>Vehicle types</source>
        <translation>车型</translation>
    </message>
    <message>
        <source>A row for each type, with its tasks and its components.</source>
        <translation>每种车型一行，附其任务和部件。</translation>
    </message>
    <message>
        <source>Dated changes</source>
        <translation>临时变动</translation>
    </message>
    <message>
        <source>A row for each period with other bays, labour or units needed.</source>
        <translation>台位、人工或所需车辆不同的每个时段一行。</translation>
    </message>
    <message>
        <source>A row for each part, with the number on the shelf and its lead time.</source>
        <translation>每种零件一行，附库存数量和交货期。</translation>
    </message>
    <message>
        <source>Orders placed</source>
        <translation>已下订单</translation>
    </message>
    <message>
        <source>A row for each order of spares, with its number and the day on which it arrives.</source>
        <translation>每张备件订单一行，附数量和到货日期。</translation>
    </message>
    <message>
        <source>there is no vehicle type &quot;%1&quot;</source>
        <translation>没有车型“%1”</translation>
    </message>
    <message>
        <source>there is no diagram &quot;%1&quot;</source>
        <translation>没有框图“%1”</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no</source>
        <translation>“%1”既不是“是”也不是“否”</translation>
    </message>
    <message>
        <source>%1 done on</source>
        <translation>%1完成日期</translation>
    </message>
    <message>
        <source>%1 done at</source>
        <translation>%1完成读数</translation>
    </message>
    <message>
        <source>%1, second meter</source>
        <translation>%1，第二计量表</translation>
    </message>
    <message>
        <source>Labour</source>
        <translation>人工</translation>
    </message>
    <message>
        <source>The hours of all the people who work on it, added up.</source>
        <translation>所有参与人员的工时之和。</translation>
    </message>
    <message>
        <source>as its hours</source>
        <translation>同其工时</translation>
    </message>
    <message>
        <source>it includes itself, by way of %1</source>
        <translation>它通过%1包含了自身</translation>
    </message>
    <message>
        <source>it has no interval yet, so it never falls due</source>
        <translation>它还没有间隔，因此永不到期</translation>
    </message>
    <message>
        <source>it costs less or is shorter than %1, which it includes; its cost and hours must cover both</source>
        <translation>它比所包含的%1更便宜或更短；其费用和工时必须涵盖两者</translation>
    </message>
    <message>
        <source>its diagram has components that it lacks: %1</source>
        <translation>其框图含有它没有的部件：%1</translation>
    </message>
    <message>
        <source>its last day is before its first</source>
        <translation>最后一天早于第一天</translation>
    </message>
    <message>
        <source>The day on which the task was last done.</source>
        <translation>上次完成该任务的日期。</translation>
    </message>
    <message>
        <source>The reading at which the task was last done.</source>
        <translation>上次完成该任务时的读数。</translation>
    </message>
    <message>
        <source>Second meter</source>
        <translation>第二计量表</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>车型</translation>
    </message>
    <message>
        <source>It decides the unit&apos;s components and tasks.</source>
        <translation>它决定车辆的部件和任务。</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>上次完成</translation>
    </message>
    <message>
        <source>Read on</source>
        <translation>读数日期</translation>
    </message>
    <message>
        <source>The day of its readings and ages. They run on from there to the plan&apos;s first day.</source>
        <translation>读数和役龄的日期。它们从该日继续累计到计划的第一天。</translation>
    </message>
    <message>
        <source>the plan&apos;s first day</source>
        <translation>计划的第一天</translation>
    </message>
    <message>
        <source>In service since</source>
        <translation>投用日期</translation>
    </message>
    <message>
        <source>Before this day it does not run, and gets no work.</source>
        <translation>在此日之前它不运行，也不安排作业。</translation>
    </message>
    <message>
        <source>Out for good</source>
        <translation>永久停用</translation>
    </message>
    <message>
        <source>It is left out of every timetable.</source>
        <translation>任何排程表都不包含它。</translation>
    </message>
    <message>
        <source>Out from</source>
        <translation>停运开始</translation>
    </message>
    <message>
        <source>From this day it does not run, and gets no work.</source>
        <translation>从此日起它不运行，也不安排作业。</translation>
    </message>
    <message>
        <source>Out until</source>
        <translation>停运结束</translation>
    </message>
    <message>
        <source>The last day on which it is out of service.</source>
        <translation>停运的最后一天。</translation>
    </message>
    <message>
        <source>Its reading of a second meter, such as engine hours.</source>
        <translation>第二计量表的读数，例如发动机小时。</translation>
    </message>
    <message>
        <source>Second meter a day</source>
        <translation>第二计量表日增量</translation>
    </message>
    <message>
        <source>How much the second meter gains on an average day.</source>
        <translation>第二计量表平均每天增加多少。</translation>
    </message>
    <message>
        <source>Ages by the second meter</source>
        <translation>按第二计量表老化</translation>
    </message>
    <message>
        <source>In a timetable its life and its ages are counted on the units&apos; second meter, such as engine hours.</source>
        <translation>在排程表中，其寿命和役龄按车辆的第二计量表计算，例如发动机小时。</translation>
    </message>
    <message>
        <source>Task intervals</source>
        <translation>任务间隔</translation>
    </message>
    <message>
        <source>At 1.2 the task falls due a fifth later, by each of its limits.</source>
        <translation>取 1.2 时，任务按每项限值都晚五分之一到期。</translation>
    </message>
    <message>
        <source>Life factor, by part</source>
        <translation>寿命系数（按零件）</translation>
    </message>
    <message>
        <source>Price, by part</source>
        <translation>价格（按零件）</translation>
    </message>
    <message>
        <source>What the genuine replacement costs here. The cost of a failure changes by as much.</source>
        <translation>此处原厂件的更换费用。故障费用随之等额变化。</translation>
    </message>
    <message>
        <source>What the spares are. All the components that take this part draw on them.</source>
        <translation>备件是什么。使用该零件的所有部件都从中领用。</translation>
    </message>
    <message>
        <source>What the spares are for, if the component names no part.</source>
        <translation>部件未指明零件时，备件用于何处。</translation>
    </message>
    <message>
        <source>The first day of the change.</source>
        <translation>变动的第一天。</translation>
    </message>
    <message>
        <source>The last day of the change.</source>
        <translation>变动的最后一天。</translation>
    </message>
    <message>
        <source>Why the limits differ on these days.</source>
        <translation>这些天限制不同的原因。</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>How many have been ordered.</source>
        <translation>已订购多少。</translation>
    </message>
    <message>
        <source>Arrives on</source>
        <translation>到货日期</translation>
    </message>
    <message>
        <source>From this day they are on the shelf.</source>
        <translation>从此日起它们在库。</translation>
    </message>
    <message>
        <source>Needed in service</source>
        <translation>需在运车辆</translation>
    </message>
    <message>
        <source>This many units must have no planned work on any one day.</source>
        <translation>任何一天都必须有这么多车辆没有计划作业。</translation>
    </message>
    <message>
        <source>Most in the depot</source>
        <translation>最多在段车辆</translation>
    </message>
    <message>
        <source>At most this many units have planned work on any one day.</source>
        <translation>任何一天最多有这么多车辆有计划作业。</translation>
    </message>
    <message>
        <source>Needed, by type</source>
        <translation>需在运（按车型）</translation>
    </message>
    <message>
        <source>This many units of the type must have no planned work on any one day.</source>
        <translation>任何一天都必须有这么多该型车辆没有计划作业。</translation>
    </message>
    <message>
        <source>Most in, by type</source>
        <translation>最多在段（按车型）</translation>
    </message>
    <message>
        <source>At most this many units of the type have planned work on any one day.</source>
        <translation>任何一天最多有这么多该型车辆有计划作业。</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>How many the depot has of what tasks need, as in: lathe 1; pit 2. Each works a bay&apos;s hours.</source>
        <translation>任务所需的设备段内各有多少，例如：镟床 1; 地沟 2。每台的工作时间与台位相同。</translation>
    </message>
    <message>
        <source>Everything when due</source>
        <translation>一切到期再做</translation>
    </message>
    <message>
        <source>Bays by the hour</source>
        <translation>按小时占用台位</translation>
    </message>
    <message>
        <source>Short visits share a bay&apos;s day. Otherwise each visit takes whole days.</source>
        <translation>短时入段共用台位的一天。否则每次入段占用整天。</translation>
    </message>
    <message>
        <source>What it costs to bring a unit in at all.</source>
        <translation>让车辆入段本身的费用。</translation>
    </message>
    <message>
        <source>Days with other limits, such as a bay that is shut.</source>
        <translation>限制不同的日子，例如某台位关闭。</translation>
    </message>
    <message>
        <source>A unit comes in for each multiple of this on its odometer, and tasks are left out.</source>
        <translation>里程表每到此值的整数倍车辆即入段，任务不予考虑。</translation>
    </message>
    <message>
        <source>as the tasks need</source>
        <translation>按任务需要</translation>
    </message>
    <message>
        <source>Service level</source>
        <translation>服务水平</translation>
    </message>
    <message>
        <source>The chance that the shelf covers all failures until the next delivery.</source>
        <translation>库存足以应对下次到货前全部故障的概率。</translation>
    </message>
    <message>
        <source>Spares that are on their way.</source>
        <translation>在途的备件。</translation>
    </message>
    <message>
        <source>When due is today&apos;s practice: each task on its last day, with those of the next two weeks, and parts left to fail.</source>
        <translation>“到期再做”是现行做法：每项任务在最后一天完成，连同其后两周的任务，零件用到故障为止。</translation>
    </message>
    <message>
        <source>When the timetable is planned again after a change, the visits of these next days stay where they are if they can.</source>
        <translation>更改后重新排程时，最近这些天的入段尽量保持不动。</translation>
    </message>
    <message>
        <source>Which unit comes in on which day, and for what work, within the depot&apos;s bays and people.</source>
        <translation>在台位和人员允许的范围内，哪辆车哪天入段、做什么作业。</translation>
    </message>
    <message>
        <source>it has no effect where visits come from the tasks; give the limit to a task</source>
        <translation>入段由任务决定时它不起作用；请把该限值设在任务上</translation>
    </message>
    <message>
        <source>What types and tables call this task.</source>
        <translation>车型和表格对该任务的称呼。</translation>
    </message>
    <message>
        <source>What the timetable and the job sheets call this task.</source>
        <translation>排程表和作业单对该任务的称呼。</translation>
    </message>
    <message>
        <source>It falls due after this much usage.</source>
        <translation>达到这么多使用量后到期。</translation>
    </message>
    <message>
        <source>Or after</source>
        <translation>或经过</translation>
    </message>
    <message>
        <source>It falls due after this long, if that comes first.</source>
        <translation>经过这么长时间后到期，以先到者为准。</translation>
    </message>
    <message>
        <source>Or on the second meter</source>
        <translation>或按第二计量表</translation>
    </message>
    <message>
        <source>It falls due after this much on the second meter, such as engine hours, if that comes first.</source>
        <translation>第二计量表（例如发动机小时）增加这么多后到期，以先到者为准。</translation>
    </message>
    <message>
        <source>Parts and labour, with the tasks that it includes.</source>
        <translation>材料和人工，含其包含的任务。</translation>
    </message>
    <message>
        <source>How long it holds a bay, with the tasks that it includes.</source>
        <translation>占用台位的时长，含其包含的任务。</translation>
    </message>
    <message>
        <source>Includes</source>
        <translation>包含</translation>
    </message>
    <message>
        <source>Doing this task does these too, as a C service does a B.</source>
        <translation>完成此任务即同时完成这些任务，如 C 级保养包含 B 级。</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>容差</translation>
    </message>
    <message>
        <source>It may run over by this share of its interval. The next one still counts from the day that it was due.</source>
        <translation>可超出其间隔的这一比例。下一次仍从到期日算起。</translation>
    </message>
    <message>
        <source>Fixed grid</source>
        <translation>固定周期点</translation>
    </message>
    <message>
        <source>Renews</source>
        <translation>更新部件</translation>
    </message>
    <message>
        <source>These components are replaced as part of it, at no further cost.</source>
        <translation>这些部件随之更换，不另计费用。</translation>
    </message>
    <message>
        <source>Equipment that it holds for its hours, such as a wheel lathe. The depot has one of each, unless the study says otherwise.</source>
        <translation>作业期间占用的设备，例如镟轮机床。除非分析另有说明，段内每种各有一台。</translation>
    </message>
    <message>
        <source>Vehicle type</source>
        <translation>车型</translation>
    </message>
    <message>
        <source>What the fleet list calls this type.</source>
        <translation>车队清单对该车型的称呼。</translation>
    </message>
    <message>
        <source>What reports call this type.</source>
        <translation>报告对该车型的称呼。</translation>
    </message>
    <message>
        <source>The recurring work that each unit of this type must get.</source>
        <translation>该型每辆车都必须完成的周期作业。</translation>
    </message>
    <message>
        <source>Each unit of this type has one of each of these.</source>
        <translation>该型每辆车各有一个这些部件。</translation>
    </message>
    <message>
        <source>The reliability block diagram of this type.</source>
        <translation>该车型的可靠性框图。</translation>
    </message>
    <message>
        <source>All in series</source>
        <translation>全部串联</translation>
    </message>
    <message>
        <source>there are no components or tasks to plan for yet</source>
        <translation>还没有可排程的部件或任务</translation>
    </message>
    <message>
        <source>you have changed this unit&apos;s visits</source>
        <translation>您更改了该车的入段</translation>
    </message>
    <message>
        <source>that visit is pinned</source>
        <translation>该次入段已锁定</translation>
    </message>
    <message>
        <source>it takes more than the depot has on any day (%1)</source>
        <translation>所需超过段内任何一天的能力（%1）</translation>
    </message>
    <message>
        <source>it was overdue when the plan began, and the days before are full (%1)</source>
        <translation>计划开始时已逾期，且之前各天已满（%1）</translation>
    </message>
    <message>
        <source>it was overdue when the plan began</source>
        <translation>计划开始时已逾期</translation>
    </message>
    <message>
        <source>the depot is closed until then</source>
        <translation>在此之前车辆段关闭</translation>
    </message>
    <message>
        <source>the depot is closed, or the unit cannot come in, on the days before</source>
        <translation>之前各天车辆段关闭，或车辆无法入段</translation>
    </message>
    <message>
        <source>no work that fits was found to hold it</source>
        <translation>未找到排得下且能满足要求的作业</translation>
    </message>
    <message>
        <source>Unit %1 is short of its requirements by %2, and falls to %3: %4</source>
        <translation>车辆 %1 到 %2 达不到要求，降至 %3：%4</translation>
    </message>
    <message>
        <source>it has no cost of replacement</source>
        <translation>它没有更换费用</translation>
    </message>
    <message>
        <source>no stop comes sooner</source>
        <translation>没有更早的检修点</translation>
    </message>
    <message>
        <source>there is no spare before then</source>
        <translation>在此之前没有备件</translation>
    </message>
    <message>
        <source>%1 of unit %2 is past its highest age</source>
        <translation>车辆 %2 的%1已超过最高役龄</translation>
    </message>
    <message>
        <source>%1 of unit %2 reaches its highest age on %3</source>
        <translation>车辆 %2 的%1于 %3 达到最高役龄</translation>
    </message>
    <message>
        <source>%1, and is changed on %2: %3</source>
        <translation>%1，于 %2 更换：%3</translation>
    </message>
    <message>
        <source>%1, and is not changed: %2</source>
        <translation>%1，且未更换：%2</translation>
    </message>
    <message>
        <source>%1 bays are needed</source>
        <translation>需要 %1 个台位</translation>
    </message>
    <message>
        <source>%1: %2 in a day, against a limit of %3</source>
        <translation>%1：一天内 %2，而上限为 %3</translation>
    </message>
    <message>
        <source>The week of %1 does not fit as planned: %2, for %3</source>
        <translation>%1 那一周按此计划排不下：%2，涉及 %3</translation>
    </message>
    <message>
        <source>Unit %1 is still in on %2, when its next visit begins</source>
        <translation>车辆 %1 在 %2 下一次入段开始时仍在段内</translation>
    </message>
    <message>
        <source>Unit %1 is out of service on %2, the day of its visit</source>
        <translation>车辆 %1 在入段当天 %2 处于停运状态</translation>
    </message>
    <message>
        <source>Add bays, people or hours a day, or give the tasks a tolerance</source>
        <translation>请增加台位、人员或每日工时，或给任务设定容差</translation>
    </message>
    <message>
        <source>There is no room on %1: %2</source>
        <translation>%1 没有余量：%2</translation>
    </message>
    <message>
        <source>By task</source>
        <translation>按任务</translation>
    </message>
    <message>
        <source>Without those at which another task includes it.</source>
        <translation>不含被其他任务包含的那些。</translation>
    </message>
    <message>
        <source>Failed parts</source>
        <translation>故障零件</translation>
    </message>
    <message>
        <source>these have work that goes by the second meter, but no daily figure for it, so it stands still: %1</source>
        <translation>这些车辆有按第二计量表的作业，但没有其日增量，因此读数不变：%1</translation>
    </message>
    <message>
        <source>these have no type, so they are taken to have every component and every task: %1</source>
        <translation>这些车辆没有车型，因此视为具有全部部件和任务：%1</translation>
    </message>
    <message>
        <source>it has stops of its own, so the project&apos;s tasks are left out; clear &quot;A stop every&quot; to plan by the tasks</source>
        <translation>它有自己的检修点，因此不考虑项目的任务；清空“检修点间隔”即可按任务排程</translation>
    </message>
    <message>
        <source>nothing says when %1 was last done, so it is taken to have been on time at each multiple of its interval: %2</source>
        <translation>没有%1上次完成的记录，因此视为在其间隔的每个整数倍按时完成：%2</translation>
    </message>
    <message>
        <source>no unit&apos;s type has the task %1, so it is not planned</source>
        <translation>没有车辆的车型含有任务%1，因此不予排程</translation>
    </message>
    <message>
        <source>these have a task on record beyond their odometer, or after the plan&apos;s first day: %1</source>
        <translation>这些车辆有任务记录超出其里程表读数，或晚于计划的第一天：%1</translation>
    </message>
    <message>
        <source>no task needs the equipment &quot;%1&quot;</source>
        <translation>没有任务需要设备“%1”</translation>
    </message>
    <message>
        <source>For planned work</source>
        <translation>用于计划作业</translation>
    </message>
    <message>
        <source>For failures</source>
        <translation>用于故障</translation>
    </message>
    <message>
        <source>Keep in stock</source>
        <translation>应保持库存</translation>
    </message>
    <message>
        <source>With a chance of %1, this covers the failures of the lead time and %2 more.</source>
        <translation>以 %1 的概率，足以应对交货期及其后 %2 内的故障。</translation>
    </message>
    <message>
        <source>On order</source>
        <translation>在途</translation>
    </message>
    <message>
        <source>What to order</source>
        <translation>订货清单</translation>
    </message>
    <message>
        <source>Short from</source>
        <translation>不足起始日</translation>
    </message>
    <message>
        <source>From this day until it arrives, the shelf is below the stock to keep.</source>
        <translation>从此日到到货，库存低于应保持的数量。</translation>
    </message>
    <message>
        <source>Saved against “when due”</source>
        <translation>比“到期再做”节省</translation>
    </message>
    <message>
        <source>%1 has failed, and is mended on %2</source>
        <translation>%1已故障，于 %2 修复</translation>
    </message>
    <message>
        <source>%1 has failed, and the plan does not mend it</source>
        <translation>%1已故障，计划未予修复</translation>
    </message>
    <message>
        <source>Units off the road</source>
        <translation>离线车辆</translation>
    </message>
    <message>
        <source>By week</source>
        <translation>按周</translation>
    </message>
    <message>
        <source>Week of</source>
        <translation>周起始日</translation>
    </message>
    <message>
        <source>Planned labour</source>
        <translation>计划人工</translation>
    </message>
    <message>
        <source>Labour for failures</source>
        <translation>故障所需人工</translation>
    </message>
    <message>
        <source>Tight</source>
        <translation>紧张</translation>
    </message>
    <message>
        <source>What the week takes %1 or more of.</source>
        <translation>该周占用达到 %1 或以上的资源。</translation>
    </message>
    <message>
        <source>Labour by week</source>
        <translation>每周人工</translation>
    </message>
    <message>
        <source>Limit for planned work</source>
        <translation>计划作业的上限</translation>
    </message>
    <message>
        <source>Another bay</source>
        <translation>增加一个台位</translation>
    </message>
    <message>
        <source>Another mechanic</source>
        <translation>增加一名技工</translation>
    </message>
    <message>
        <source>Another spare unit</source>
        <translation>增加一辆备用车</translation>
    </message>
    <message>
        <source>One more: %1</source>
        <translation>再加一台：%1</translation>
    </message>
    <message>
        <source>All of these</source>
        <translation>以上全部</translation>
    </message>
    <message>
        <source>Tight weeks</source>
        <translation>紧张的周</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>已占用</translation>
    </message>
    <message>
        <source>Load by week</source>
        <translation>每周负荷</translation>
    </message>
    <message>
        <source>Only the depot&apos;s timetable has limits to put a price on.</source>
        <translation>只有检修排程表才有可以计价的限制。</translation>
    </message>
    <message>
        <source>What the limits cost</source>
        <translation>限制的代价</translation>
    </message>
    <message>
        <source>What more would save</source>
        <translation>增加资源可节省多少</translation>
    </message>
    <message>
        <source>With</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Over the plan&apos;s days, before what it costs to have.</source>
        <translation>按计划期计算，未扣除其本身的费用。</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1；%2</translation>
    </message>
    <message>
        <source>When due</source>
        <translation>到期再做</translation>
    </message>
    <message>
        <source>The tasks, the jobs, and bringing the units in.</source>
        <translation>任务、作业以及车辆入段。</translation>
    </message>
    <message>
        <source>Saved in this plan</source>
        <translation>本计划节省</translation>
    </message>
    <message>
        <source>Tasks and visits</source>
        <translation>任务和入段</translation>
    </message>
    <message>
        <source>Today&apos;s practice: everything when it is due, and parts left to fail</source>
        <translation>现行做法：一切到期再做，零件用到故障为止</translation>
    </message>
    <message>
        <source>Every unit keeps its requirements within the depot&apos;s limits; other days might cost less</source>
        <translation>每辆车都在车辆段的限制内满足要求；换其他日期可能费用更低</translation>
    </message>
    <message>
        <source>no timetable within the limits has a lower total</source>
        <translation>在限制内没有总费用更低的排程表</translation>
    </message>
    <message>
        <source>no timetable meets the requirements with less planned work; failures were not counted in choosing it</source>
        <translation>没有排程表能以更少的计划作业满足要求；选择时未计入故障</translation>
    </message>
    <message>
        <source>The visits of the next %1 were kept from the timetable before the last change.</source>
        <translation>最近 %1 的入段沿用了上次更改前的排程表。</translation>
    </message>
    <message>
        <source>Each unit runs its daily usage on every day on which it is in service, and gets no work before its first visit.</source>
        <translation>每辆车在每个在运日都按日使用量运行，首次入段前不做任何作业。</translation>
    </message>
    <message>
        <source>only a timetable has a second meter, so here it ages by the usage</source>
        <translation>只有排程表才有第二计量表，因此这里它按使用量老化</translation>
    </message>
    <message>
        <source>Renew, as part of the task</source>
        <translation>随任务更新</translation>
    </message>
    <message>
        <source>Not everything is on time and within the limits</source>
        <translation>并非一切都按时且在限制之内</translation>
    </message>
    <message>
        <source>%1; no timetable that catches up as soon costs less than %2</source>
        <translation>%1；同样快地消除积压的排程表，费用都不低于 %2</translation>
    </message>
    <message>
        <source>A task of this visit renews it</source>
        <translation>本次入段的一项任务会更新它</translation>
    </message>
    <message>
        <source>Task %1</source>
        <translation>任务 %1</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>车型 %1</translation>
    </message>
    <message>
        <source>%1
done on</source>
        <translation>%1
完成日期</translation>
    </message>
    <message>
        <source>%1
done at</source>
        <translation>%1
完成读数</translation>
    </message>
    <message>
        <source>%1
second meter</source>
        <translation>%1
第二计量表</translation>
    </message>
    <message>
        <source>For the timetable “%1”</source>
        <translation>用于排程表“%1”</translation>
    </message>
    <message>
        <source>Add a type</source>
        <translation>添加车型</translation>
    </message>
    <message>
        <source>If your units differ, add a row for each type, with its tasks and its components. Without types, every unit has all of them.</source>
        <translation>如果车辆各不相同，请为每种车型添加一行，附其任务和部件。没有车型时，每辆车都具有全部任务和部件。</translation>
    </message>
    <message>
        <source>Add a task</source>
        <translation>添加任务</translation>
    </message>
    <message>
        <source>Add a row for each service or test that must be done again and again, or paste rows from a spreadsheet in the order of these columns.</source>
        <translation>为每项须反复进行的保养或检验添加一行，或按这些列的顺序从电子表格粘贴。</translation>
    </message>
    <message>
        <source>Needed:
%1</source>
        <translation>需在运：
%1</translation>
    </message>
    <message>
        <source>Add a change</source>
        <translation>添加变动</translation>
    </message>
    <message>
        <source>Add a row for each period with other limits, such as a bay that is shut or a mechanic on leave. Empty cells leave a limit as it is.</source>
        <translation>为限制不同的每个时段添加一行，例如台位关闭或技工休假。空单元格表示该限制不变。</translation>
    </message>
    <message>
        <source>Add a row for each part that you keep in stock. Parts that are not listed can be had in any number.</source>
        <translation>为每种有库存的零件添加一行。未列出的零件数量不限。</translation>
    </message>
    <message>
        <source>Add an order</source>
        <translation>添加订单</translation>
    </message>
    <message>
        <source>Add a row for each order of spares that is on its way.</source>
        <translation>为每张在途的备件订单添加一行。</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>停运</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>故障：%1</translation>
    </message>
    <message>
        <source>Until it is due</source>
        <translation>距到期</translation>
    </message>
    <message>
        <source>A part has failed</source>
        <translation>有零件故障</translation>
    </message>
    <message>
        <source>due on %1</source>
        <translation>%1 到期</translation>
    </message>
    <message>
        <source>No visit on %1</source>
        <translation>%1 不入段</translation>
    </message>
    <message>
        <source>Work done</source>
        <translation>已完成的作业</translation>
    </message>
    <message>
        <source>No unit in service has any components.</source>
        <translation>在运车辆都没有部件。</translation>
    </message>
    <message>
        <source>No work yet; a right click offers the tasks</source>
        <translation>还没有作业；右键单击可选择任务</translation>
    </message>
    <message>
        <source>Change a visit&apos;s tasks</source>
        <translation>更改入段的任务</translation>
    </message>
    <message>
        <source>A scenario plans the study again with another target, usage, depot, task interval, climate, life or price. Add one to compare.</source>
        <translation>情景以不同的目标、使用量、车辆段条件、任务间隔、气候、寿命或价格重新制定计划。添加一个即可比较。</translation>
    </message>
    <message>
        <source>Bus depot</source>
        <translation>公交车场</translation>
    </message>
    <message>
        <source>Eight modules of a locomotive. Which to change at which stop?</source>
        <translation>机车的八个模块。在哪个检修点更换哪一个？</translation>
    </message>
    <message>
        <source>A bay rebuilt, and short of people in summer</source>
        <translation>一个台位改建，夏季人手不足</translation>
    </message>
    <message>
        <source>A service</source>
        <translation>A 级保养</translation>
    </message>
    <message>
        <source>All figures are made up.</source>
        <translation>所有数据均为虚构。</translation>
    </message>
    <message>
        <source>Alternator</source>
        <translation>发电机</translation>
    </message>
    <message>
        <source>Annual test</source>
        <translation>年检</translation>
    </message>
    <message>
        <source>B service</source>
        <translation>B 级保养</translation>
    </message>
    <message>
        <source>Batteries</source>
        <translation>蓄电池</translation>
    </message>
    <message>
        <source>C service</source>
        <translation>C 级保养</translation>
    </message>
    <message>
        <source>Compressor</source>
        <translation>空压机</translation>
    </message>
    <message>
        <source>Coolant pump</source>
        <translation>冷却液泵</translation>
    </message>
    <message>
        <source>Diesel, 12 m</source>
        <translation>柴油车，12 米</translation>
    </message>
    <message>
        <source>Diesel, 18 m</source>
        <translation>柴油车，18 米</translation>
    </message>
    <message>
        <source>Door motor 1</source>
        <translation>车门电机 1</translation>
    </message>
    <message>
        <source>Door motor 2</source>
        <translation>车门电机 2</translation>
    </message>
    <message>
        <source>Door motor 3</source>
        <translation>车门电机 3</translation>
    </message>
    <message>
        <source>Door motor</source>
        <translation>车门电机</translation>
    </message>
    <message>
        <source>E1 service</source>
        <translation>E1 级保养</translation>
    </message>
    <message>
        <source>E2 service</source>
        <translation>E2 级保养</translation>
    </message>
    <message>
        <source>Electric, 12 m</source>
        <translation>电动车，12 米</translation>
    </message>
    <message>
        <source>Front brakes</source>
        <translation>前制动器</translation>
    </message>
    <message>
        <source>High-voltage check</source>
        <translation>高压系统检查</translation>
    </message>
    <message>
        <source>Rear brakes</source>
        <translation>后制动器</translation>
    </message>
    <message>
        <source>Starter</source>
        <translation>起动机</translation>
    </message>
    <message>
        <source>The year ahead</source>
        <translation>未来一年</translation>
    </message>
    <message>
        <source>Turbocharger</source>
        <translation>涡轮增压器</translation>
    </message>
    <message>
        <source>With a floor on reliability</source>
        <translation>设可靠度下限</translation>
    </message>
    <message>
        <source>%1 of unit %2, to be done by %3, is planned for %4</source>
        <translation>车辆 %2 的%1应在 %3 前完成，排在 %4</translation>
    </message>
    <message>
        <source>%1 of unit %2, to be done by %3, is not planned</source>
        <translation>车辆 %2 的%1应在 %3 前完成，未排入计划</translation>
    </message>
    <message>
        <source>%1 of unit %2 runs out while it is out of service; keep it off the road until its visit on %3</source>
        <translation>车辆 %2 的%1在停运期间过期；在 %3 入段之前请勿让其上线</translation>
    </message>
    <message>
        <source>−%1</source>
        <translation>−%1</translation>
    </message>
    <message>
        <source>+%1</source>
        <translation>+%1</translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard has other columns than these. Import it on the Data page, which goes by the headers.</source>
        <translation>未粘贴任何内容：剪贴板的列与此表不同。请在“数据”页导入，那里按表头识别。</translation>
    </message>
    <message>
        <source>%1 has the day first, but %2 the month</source>
        <translation>%1 是日在前，而 %2 是月在前</translation>
    </message>
    <message>
        <source>For the whole timetable: %1.</source>
        <translation>就整个排程表而言：%1。</translation>
    </message>
    <message>
        <source>Spares, for the whole timetable</source>
        <translation>备件（整个排程表）</translation>
    </message>
    <message>
        <source>these columns were not used: %1</source>
        <translation>这些列未被使用：%1</translation>
    </message>
    <message>
        <source>%1 keeps its law, which rests on more failures (%2) than the history has (%3)</source>
        <translation>%1 保留原有分布，其依据的故障数（%2）多于历史记录中的（%3）</translation>
    </message>
    <message>
        <source>%1 keeps the law that was typed, though the history has failures to fit one to (%2)</source>
        <translation>%1 保留手工输入的分布，尽管历史记录中有可供拟合的故障（%2）</translation>
    </message>
    <message>
        <source>No order shows what a planned change of these costs, so they are left to fail until you type that: %1</source>
        <translation>没有工单显示这些零件计划更换的费用，在您输入之前它们将运行至故障：%1</translation>
    </message>
    <message>
        <source>These have the intervals at which they have been done, and include what has been skipped for them; check both against your rules: %1</source>
        <translation>这些任务的间隔取自实际执行情况，并包含因其而省去的任务；请对照您的规程核对这两点：%1</translation>
    </message>
    <message>
        <source>No readings say how much these run, so they are taken to stand still: %1</source>
        <translation>没有读数说明这些车辆的运行量，因此视为停驶：%1</translation>
    </message>
    <message>
        <source>no order says what it has; give it its tasks and components</source>
        <translation>没有工单说明它包含什么；请为它指定任务和部件</translation>
    </message>
    <message>
        <source>%1 (made up)</source>
        <translation>%1（假定值）</translation>
    </message>
    <message>
        <source>its first day is now %1</source>
        <translation>其首日现为 %1</translation>
    </message>
    <message>
        <source>mean life from %1 to %2</source>
        <translation>平均寿命由 %1 变为 %2</translation>
    </message>
    <message>
        <source>mean life %1</source>
        <translation>平均寿命 %1</translation>
    </message>
    <message>
        <source>a planned change %1</source>
        <translation>计划更换 %1</translation>
    </message>
    <message>
        <source>a failure %1</source>
        <translation>故障 %1</translation>
    </message>
    <message>
        <source>every %1</source>
        <translation>每 %1</translation>
    </message>
    <message>
        <source>cost %1</source>
        <translation>费用 %1</translation>
    </message>
    <message>
        <source>includes %1</source>
        <translation>包含 %1</translation>
    </message>
    <message>
        <source>components: %1</source>
        <translation>部件：%1</translation>
    </message>
    <message>
        <source>tasks: %1</source>
        <translation>任务：%1</translation>
    </message>
    <message>
        <source>out of service</source>
        <translation>停用</translation>
    </message>
    <message>
        <source>back in service</source>
        <translation>恢复运用</translation>
    </message>
    <message>
        <source>%1 no longer counts as done on %2</source>
        <translation>%1 不再视为已于 %2 完成</translation>
    </message>
    <message>
        <source>tasks and jobs done: %1</source>
        <translation>已完成的任务和作业：%1</translation>
    </message>
    <message>
        <source>%1 done on %2</source>
        <translation>%1 于 %2 完成</translation>
    </message>
    <message>
        <source>%1 failed on %2</source>
        <translation>%1 于 %2 故障</translation>
    </message>
    <message>
        <source>%1 replaced on %2</source>
        <translation>%1 于 %2 更换</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>odometer %1</source>
        <translation>累计里程 %1</translation>
    </message>
    <message>
        <source>new work orders: %1</source>
        <translation>新工单：%1</translation>
    </message>
    <message>
        <source>new readings: %1</source>
        <translation>新读数：%1</translation>
    </message>
    <message>
        <source>known already: %1</source>
        <translation>已有：%1</translation>
    </message>
    <message>
        <source>no longer done: %1</source>
        <translation>不再算作完成：%1</translation>
    </message>
    <message>
        <source>Up to %1; %2.</source>
        <translation>截至 %1；%2。</translation>
    </message>
    <message>
        <source>Fitted to the work orders up to %1 (failures: %2, survivors: %3)</source>
        <translation>按截至 %1 的工单拟合 (故障: %2, 未故障: %3)</translation>
    </message>
    <message>
        <source>Type the reading at which the part has failed first.</source>
        <translation>请先输入零件视为故障时的读数。</translation>
    </message>
    <message>
        <source>the odometer falls here; it is taken to have been replaced, and usage runs on from the reading before</source>
        <translation>累计里程在此处下降；视为已更换里程表，使用量从上一读数继续累计</translation>
    </message>
    <message>
        <source>the odometer falls here, and the rows have no dates, so they were put in order of their readings</source>
        <translation>累计里程在此处下降，且各行没有日期，因此已按读数排序</translation>
    </message>
    <message>
        <source>this failure comes at the very reading at which the part was fitted, so it is left out; is the row there twice?</source>
        <translation>此故障恰好发生在零件装车时的读数处，因此被略去；该行是否重复？</translation>
    </message>
    <message>
        <source>lives left out because they began before the log did: %1. An &quot;installed&quot; row says when a part was fitted</source>
        <translation>因开始于日志之前而略去的寿命：%1。“installed”行可说明零件何时装车</translation>
    </message>
    <message>
        <source>lives with no row for their fitting, which are taken to have begun at 0 on the odometer: %1</source>
        <translation>没有装车行、视为从累计里程 0 开始的寿命：%1</translation>
    </message>
    <message>
        <source>these have no closing reading, so their parts are watched only up to their last row: %1</source>
        <translation>这些车辆没有期末读数，其零件只观察到最后一行：%1</translation>
    </message>
    <message>
        <source>these have no closing row, so their parts that still run are watched up to the log&apos;s last day, %1: %2</source>
        <translation>这些车辆没有结束行，其仍在运行的零件观察到日志的最后一天 %1：%2</translation>
    </message>
    <message>
        <source>the odometer reading %1 on %2 is left out, since the others put it at about %3</source>
        <translation>%2 的累计里程读数 %1 被略去，因为其他读数表明约为 %3</translation>
    </message>
    <message>
        <source>the odometer goes from %1 to %2 on %3; it is taken to have been replaced, and usage runs on</source>
        <translation>累计里程于 %3 由 %1 变为 %2；视为已更换里程表，使用量继续累计</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no words</source>
        <translation>“%1”不含任何词语</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is to be the same as &quot;%2&quot;, but that is no component and no task</source>
        <translation>“%1”应与“%2”相同，但后者既不是部件也不是任务</translation>
    </message>
    <message>
        <source>it is not in the fleet list, so its orders and readings (%1) do not count</source>
        <translation>它不在车队清单中，其工单和读数（%1）不计入</translation>
    </message>
    <message>
        <source>its orders and readings after %1 (%2) do not count yet</source>
        <translation>其 %1 之后的工单和读数（%2）暂不计入</translation>
    </message>
    <message>
        <source>its type has nothing that &quot;%1&quot; of %2 names</source>
        <translation>其车型没有 %2 的“%1”所指的内容</translation>
    </message>
    <message>
        <source>it has no readings and no daily usage, so the lives of its parts are not known</source>
        <translation>它没有读数也没有日使用量，因此其零件的寿命未知</translation>
    </message>
    <message>
        <source>this file is one of the inputs or another output, and would be lost; choose another name</source>
        <translation>此文件是输入之一或另一项输出，将会丢失；请另选名称</translation>
    </message>
    <message>
        <source>the cell holds the spreadsheet&apos;s error %1</source>
        <translation>单元格含有电子表格错误 %1</translation>
    </message>
    <message>
        <source>%1 stands for no date, so the cell counts as empty</source>
        <translation>%1 表示没有日期，该单元格视为空</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and its like were read as thousands</source>
        <translation>“%1”及类似的数已按千位分隔读取</translation>
    </message>
    <message>
        <source>Units: %1. Types: %2.</source>
        <translation>车辆：%1。车型：%2。</translation>
    </message>
    <message>
        <source>Units and their types</source>
        <translation>车辆及其车型</translation>
    </message>
    <message>
        <source>A fleet list that needs only the units&apos; numbers. Their odometers and ages come from the readings and the work orders.</source>
        <translation>只需车号的车队清单。累计里程和役龄取自读数和工单。</translation>
    </message>
    <message>
        <source>either &quot;%1&quot; or &quot;%2&quot; could be the column for: %3</source>
        <translation>“%1”或“%2”都可能是此项所在的列：%3</translation>
    </message>
    <message>
        <source>The planned work begins on %1 and the failures on %2. If work is missing in between, lives come out too long; export both from the same day</source>
        <translation>计划工作始于 %1，故障始于 %2。若其间缺少工作记录，寿命会偏长；请从同一天起导出两者</translation>
    </message>
    <message>
        <source>the row has a fault, and was left out</source>
        <translation>该行有错误，已略去</translation>
    </message>
    <message>
        <source>rows left out for their faults: %1</source>
        <translation>因错误而略去的行：%1</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>装车</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>拆下</translation>
    </message>
    <message>
        <source>there is no status column, so every part that was removed was read as a failure</source>
        <translation>没有状态列，因此每个拆下的零件都按故障读取</translation>
    </message>
    <message>
        <source>the parts that are still fitted are counted up to the table&apos;s last day, %1</source>
        <translation>仍在车上的零件计至表格的最后一天 %1</translation>
    </message>
    <message>
        <source>the fitting and the removal must both be dates, or both odometer readings</source>
        <translation>装车和拆下必须同为日期或同为累计里程读数</translation>
    </message>
    <message>
        <source>dates cannot be turned into %1; give the odometers at fitting and removal</source>
        <translation>日期无法换算为 %1；请给出装车和拆下时的累计里程</translation>
    </message>
    <message>
        <source>nothing says when this part was fitted, so it is left out</source>
        <translation>没有信息说明此零件何时装车，因此略去</translation>
    </message>
    <message>
        <source>the part&apos;s end comes before its fitting</source>
        <translation>零件的结束早于其装车</translation>
    </message>
    <message>
        <source>times that the wear goes back to about new, which are taken for new parts: %1</source>
        <translation>磨损回到接近全新、视为换新零件的次数：%1</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>a row with a count stands for that many parts of the same age</source>
        <translation>带数量的行表示相应数量的同役龄零件</translation>
    </message>
    <message>
        <source>the row has no date, so it is left out</source>
        <translation>该行没有日期，因此略去</translation>
    </message>
    <message>
        <source>Log of events</source>
        <translation>事件日志</translation>
    </message>
    <message>
        <source>these differ only in case or spacing, and are taken to be the same: %1</source>
        <translation>这些仅大小写或空格不同，视为相同：%1</translation>
    </message>
    <message>
        <source>Which meter</source>
        <translation>哪个计量表</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>作废</translation>
    </message>
    <message>
        <source>nothing says which of these meters is the odometer; export only that one: %1</source>
        <translation>无法判断这些计量表中哪个是里程表；请只导出那一个：%1</translation>
    </message>
    <message>
        <source>the reading is void</source>
        <translation>该读数已作废</translation>
    </message>
    <message>
        <source>%1 is no odometer, so the row is left out</source>
        <translation>%1 不是里程表，因此略去该行</translation>
    </message>
    <message>
        <source>the row has no reading, so it is left out</source>
        <translation>该行没有读数，因此略去</translation>
    </message>
    <message>
        <source>Meter readings</source>
        <translation>里程读数</translation>
    </message>
    <message>
        <source>A row for each reading: the unit, the date and the odometer.</source>
        <translation>每个读数一行：车辆、日期和累计里程。</translation>
    </message>
    <message>
        <source>more rows like these: %1 (%2)</source>
        <translation>更多此类行：%1（%2）</translation>
    </message>
    <message>
        <source>the sheet &quot;%1&quot; was read, though it is hidden</source>
        <translation>已读取工作表“%1”，尽管它是隐藏的</translation>
    </message>
    <message>
        <source>it is a web page or XML; open it in a spreadsheet, and save it as .xlsx or CSV</source>
        <translation>这是网页或 XML；请用电子表格打开并另存为 .xlsx 或 CSV</translation>
    </message>
    <message>
        <source>these rows are hidden in the sheet, and were read all the same: %1</source>
        <translation>这些行在工作表中是隐藏的，但仍已读取：%1</translation>
    </message>
    <message>
        <source>these are out of service, and are left out of every timetable: %1</source>
        <translation>这些车辆已停用，不列入任何排程表：%1</translation>
    </message>
    <message>
        <source>units with these are taken to be in service: %1</source>
        <translation>带有这些状态的车辆视为在用：%1</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Finished on</source>
        <translation>完成日期</translation>
    </message>
    <message>
        <source>Date, or started on</source>
        <translation>日期或开始日期</translation>
    </message>
    <message>
        <source>Planned or failure</source>
        <translation>计划或故障</translation>
    </message>
    <message>
        <source>Part or task</source>
        <translation>零件或任务</translation>
    </message>
    <message>
        <source>Order number</source>
        <translation>工单号</translation>
    </message>
    <message>
        <source>Cost of parts</source>
        <translation>材料费</translation>
    </message>
    <message>
        <source>Cost of labour</source>
        <translation>人工费</translation>
    </message>
    <message>
        <source>Hours out of service</source>
        <translation>停运小时数</translation>
    </message>
    <message>
        <source>Second status</source>
        <translation>第二状态</translation>
    </message>
    <message>
        <source>Marked as cancelled</source>
        <translation>标记为已取消</translation>
    </message>
    <message>
        <source>Marked as a failure</source>
        <translation>标记为故障</translation>
    </message>
    <message>
        <source>Marked as planned</source>
        <translation>标记为计划</translation>
    </message>
    <message>
        <source>by the table&apos;s name or headers, every order was read as a failure</source>
        <translation>根据表格的名称或表头，每张工单都按故障读取</translation>
    </message>
    <message>
        <source>by the table&apos;s name or headers, every order was read as planned work</source>
        <translation>根据表格的名称或表头，每张工单都按计划工作读取</translation>
    </message>
    <message>
        <source>no column says whether an order was planned, so those whose text speaks of a fault were read as failures</source>
        <translation>没有哪一列说明工单是否为计划，因此文字提到故障的工单按故障读取</translation>
    </message>
    <message>
        <source>say which of these mean a failure, and which do not: %1</source>
        <translation>请说明其中哪些表示故障、哪些不是：%1</translation>
    </message>
    <message>
        <source>orders of these kinds were read as failures only where their text speaks of a fault: %1</source>
        <translation>这些类别的工单仅在文字提到故障时才按故障读取：%1</translation>
    </message>
    <message>
        <source>the order was cancelled</source>
        <translation>工单已取消</translation>
    </message>
    <message>
        <source>the order is for no unit, so it is left out</source>
        <translation>工单不属于任何车辆，因此略去</translation>
    </message>
    <message>
        <source>no order says what was done, so none of them renews anything</source>
        <translation>没有工单说明做了什么，因此都不更新任何零件</translation>
    </message>
    <message>
        <source>Work orders: %1, of which failures: %2.</source>
        <translation>工单：%1，其中故障：%2。</translation>
    </message>
    <message>
        <source>Work orders</source>
        <translation>工单</translation>
    </message>
    <message>
        <source>A row for each order: the unit, the date, planned or failure, and what was done.</source>
        <translation>每张工单一行：车辆、日期、计划或故障，以及所做的工作。</translation>
    </message>
    <message>
        <source>another Roundhouse is changing it; try again when that has finished</source>
        <translation>另一个 Roundhouse 正在修改它；请待其结束后重试</translation>
    </message>
    <message>
        <source>it is not UTF-8, and was read as %1; check its names before you save it</source>
        <translation>它不是 UTF-8，已按 %1 读取；保存前请检查其中的名称</translation>
    </message>
    <message>
        <source>it would take %1 MB, and could not be opened again; the limit is %2 MB</source>
        <translation>它将占用 %1 MB，无法再次打开；上限为 %2 MB</translation>
    </message>
    <message>
        <source>it is a binary workbook; save it as .xlsx or CSV</source>
        <translation>这是二进制工作簿；请另存为 .xlsx 或 CSV</translation>
    </message>
    <message>
        <source>Words in orders</source>
        <translation>工单中的用语</translation>
    </message>
    <message>
        <source>Phrases that name it in a work order, beside its name.</source>
        <translation>除名称外，在工单中指代它的用语。</translation>
    </message>
    <message>
        <source>only its name</source>
        <translation>仅其名称</translation>
    </message>
    <message>
        <source>must be a list of: %1</source>
        <translation>必须是由这些组成的列表：%1</translation>
    </message>
    <message>
        <source>Other work</source>
        <translation>其他工作</translation>
    </message>
    <message>
        <source>Phrases in work orders that name no part and no task, such as &quot;alternator belt&quot;.</source>
        <translation>工单中不指任何零件或任务的用语，例如“发电机皮带”。</translation>
    </message>
    <message>
        <source>these have parts that were fitted before the history began, whose ages are guesses: %1</source>
        <translation>这些车辆有在历史记录开始前装车的零件，其役龄为估计值：%1</translation>
    </message>
    <message>
        <source>Only the depot&apos;s timetable has work orders to give out</source>
        <translation>只有车辆段的排程表才能导出工单</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>入段</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>代码</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>no, it fails young</source>
        <translation>否，多为早期故障</translation>
    </message>
    <message>
        <source>not clearly</source>
        <translation>不明显</translation>
    </message>
    <message>
        <source>more than forecast</source>
        <translation>多于预测</translation>
    </message>
    <message>
        <source>fewer than forecast</source>
        <translation>少于预测</translation>
    </message>
    <message>
        <source>as forecast</source>
        <translation>与预测相符</translation>
    </message>
    <message>
        <source>Not known: the parts that failed were fitted before the log began</source>
        <translation>未知：故障零件在日志开始前已装车</translation>
    </message>
    <message>
        <source>Not known: none has failed</source>
        <translation>未知：尚无故障</translation>
    </message>
    <message>
        <source>A guess: too few have failed</source>
        <translation>仅为估计：故障太少</translation>
    </message>
    <message>
        <source>Sure, to within %1</source>
        <translation>可靠，误差在 %1 以内</translation>
    </message>
    <message>
        <source>Fairly sure, to within %1</source>
        <translation>较可靠，误差在 %1 以内</translation>
    </message>
    <message>
        <source>Rough, to within %1</source>
        <translation>粗略，误差在 %1 以内</translation>
    </message>
    <message>
        <source>Lives from the history</source>
        <translation>由历史记录得出的寿命</translation>
    </message>
    <message>
        <source>Wears out</source>
        <translation>是否耗损</translation>
    </message>
    <message>
        <source>Whether old parts fail more often than young ones. Only then can a planned change pay.</source>
        <translation>旧零件是否比新零件更常故障。只有这样，计划更换才可能划算。</translation>
    </message>
    <message>
        <source>How sure</source>
        <translation>可靠程度</translation>
    </message>
    <message>
        <source>Of parts whose fitting is in the history.</source>
        <translation>指装车记录在历史记录中的零件。</translation>
    </message>
    <message>
        <source>Parts that were changed in time, or are still running.</source>
        <translation>已及时更换或仍在运行的零件。</translation>
    </message>
    <message>
        <source>Planned change</source>
        <translation>计划更换</translation>
    </message>
    <message>
        <source>What the orders say that it costs.</source>
        <translation>工单显示的费用。</translation>
    </message>
    <message>
        <source>Whether the plans go by this life.</source>
        <translation>计划是否依据此寿命。</translation>
    </message>
    <message>
        <source>The year to %1, forecast from the years before</source>
        <translation>截至 %1 的一年，由此前各年预测</translation>
    </message>
    <message>
        <source>Failures forecast</source>
        <translation>预测故障数</translation>
    </message>
    <message>
        <source>By a law fitted without that year, for the usage and the planned changes that the year had.</source>
        <translation>按不含该年拟合的分布，针对该年的使用量和计划更换计算。</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>至少</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>至多</translation>
    </message>
    <message>
        <source>Chance keeps the count within these 19 times in 20.</source>
        <translation>随机波动下，20 次中有 19 次落在此范围内。</translation>
    </message>
    <message>
        <source>Happened</source>
        <translation>实际发生</translation>
    </message>
    <message>
        <source>Last year&apos;s failures: %1 forecast, %2 happened. Parts that kept to their forecast: %3 of %4.</source>
        <translation>去年的故障：预测 %1，实际 %2。与预测相符的零件：%3 / %4。</translation>
    </message>
    <message>
        <source>Work orders: none. Readings: %1.</source>
        <translation>工单：无。读数：%1。</translation>
    </message>
    <message>
        <source>Work orders: %1, from %2 to %3. Readings: %4.</source>
        <translation>工单：%1，自 %2 至 %3。读数：%4。</translation>
    </message>
    <message>
        <source>Work that has no name yet</source>
        <translation>尚未命名的工作</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>用语</translation>
    </message>
    <message>
        <source>Usual cost</source>
        <translation>通常费用</translation>
    </message>
    <message>
        <source>Suggestion</source>
        <translation>建议</translation>
    </message>
    <message>
        <source>Same as</source>
        <translation>等同于</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Decide later</source>
        <translation>稍后决定</translation>
    </message>
    <message>
        <source>A part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>A task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已略去</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>More that is left out for these reasons: %1</source>
        <translation>因这些原因略去的其他项：%1</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>读作</translation>
    </message>
    <message>
        <source>%1 (the latest %2)</source>
        <translation>%1（最近 %2 条）</translation>
    </message>
    <message>
        <source>other work</source>
        <translation>其他工作</translation>
    </message>
    <message>
        <source>recorded here</source>
        <translation>在此记录</translation>
    </message>
    <message>
        <source>A guess, since it was fitted before the history began. Type over it if you know better.</source>
        <translation>这是估计值，因为它在历史记录开始前已装车。如有更准确的数值，请直接改写。</translation>
    </message>
    <message>
        <source>Work orders, meter readings, a fleet list, tasks, stock, components, life records or wear readings</source>
        <translation>工单、里程读数、车队清单、任务、库存、部件、寿命记录或磨损读数</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>Fails at a reading of</source>
        <translation>故障时的读数</translation>
    </message>
    <message>
        <source>The reading at which the part has failed.</source>
        <translation>零件视为故障时的读数。</translation>
    </message>
    <message>
        <source>A wear of 1 takes %1 on average. Type the reading at which the part has failed, to use this as its law.</source>
        <translation>磨损量每增加 1 平均需要 %1。输入零件视为故障时的读数，即可将其用作分布。</translation>
    </message>
    <message>
        <source>The law of %1 rests on more failures (%2) than this fit does (%3).</source>
        <translation>%1 的分布所依据的故障数（%2）多于此次拟合的（%3）。</translation>
    </message>
    <message>
        <source>&amp;Replace it all the same</source>
        <translation>仍然替换(&amp;R)</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Use this life</source>
        <translation>使用此寿命</translation>
    </message>
    <message>
        <source>Drop your fleet list, your work orders and your meter readings on this window, or import them.
Roundhouse then works out the odometers, the ages, the services due and the lives of the parts.</source>
        <translation>请将车队清单、工单和里程读数拖放到此窗口，或导入它们。
Roundhouse 随后会推算累计里程、役龄、到期的保养和零件的寿命。</translation>
    </message>
    <message>
        <source>Lives</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Find a unit or a word</source>
        <translation>查找车辆或词语</translation>
    </message>
    <message>
        <source>Learn again…</source>
        <translation>重新学习…</translation>
    </message>
    <message>
        <source>Name more of the work, and work out the ages and the lives anew after you have changed any words</source>
        <translation>为更多工作命名，并在修改用语后重新推算役龄和寿命</translation>
    </message>
    <message>
        <source>Give the chosen part the life that the history shows</source>
        <translation>为所选零件采用历史记录显示的寿命</translation>
    </message>
    <message>
        <source>There are no failures before that year to forecast it from.</source>
        <translation>该年之前没有可用于预测的故障。</translation>
    </message>
    <message>
        <source>Left out (%1)</source>
        <translation>已略去（%1）</translation>
    </message>
    <message>
        <source>&amp;Leave out the rows with faults (%1)</source>
        <translation>略去有错误的行（%1）(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Take it in</source>
        <translation>纳入(&amp;T)</translation>
    </message>
    <message>
        <source>Take in work orders and readings</source>
        <translation>纳入工单和读数</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>The day up to which the history is complete. It becomes the timetable&apos;s first day.</source>
        <translation>历史记录完整截止的日期。它将成为排程表的首日。</translation>
    </message>
    <message>
        <source>What changes</source>
        <translation>将有哪些变化</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>添加文件…</translation>
    </message>
    <message>
        <source>A fleet list, more work orders or meter readings</source>
        <translation>车队清单、更多工单或里程读数</translation>
    </message>
    <message>
        <source>Name the work (%1)</source>
        <translation>为工作命名（%1）</translation>
    </message>
    <message>
        <source>A file cannot be read as it is: use “Settle…” beside it, or take it out. Nothing has been changed.</source>
        <translation>有文件无法照原样读取：请使用旁边的“处理…”，或将其移出。尚未作任何更改。</translation>
    </message>
    <message>
        <source>Settle…</source>
        <translation>处理…</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>列…</translation>
    </message>
    <message>
        <source>Take out</source>
        <translation>移出</translation>
    </message>
    <message>
        <source>See how it is read, and say otherwise</source>
        <translation>查看读取方式并加以更改</translation>
    </message>
    <message>
        <source>This kind of table is not taken in here.</source>
        <translation>此处不纳入这类表格。</translation>
    </message>
    <message>
        <source>Take the file out, and import it by itself afterwards.</source>
        <translation>请移出该文件，之后单独导入。</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>说明（%1）</translation>
    </message>
    <message>
        <source>In the orders</source>
        <translation>工单中的用语</translation>
    </message>
    <message>
        <source>Is</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>A part that wears or fails</source>
        <translation>会磨损或故障的零件</translation>
    </message>
    <message>
        <source>A task that recurs</source>
        <translation>周期性任务</translation>
    </message>
    <message>
        <source>Other work, to be ignored</source>
        <translation>其他工作，忽略</translation>
    </message>
    <message>
        <source>To be decided later</source>
        <translation>稍后决定</translation>
    </message>
    <message>
        <source>The same as %1</source>
        <translation>等同于 %1</translation>
    </message>
    <message>
        <source>Words for other work</source>
        <translation>表示其他工作的用语</translation>
    </message>
    <message>
        <source>The orders are</source>
        <translation>这些工单是</translation>
    </message>
    <message>
        <source>Of both kinds</source>
        <translation>两类都有</translation>
    </message>
    <message>
        <source>All planned work</source>
        <translation>全部为计划工作</translation>
    </message>
    <message>
        <source>All failures</source>
        <translation>全部为故障</translation>
    </message>
    <message>
        <source>Take in files…</source>
        <translation>纳入文件…</translation>
    </message>
    <message>
        <source>New readings, work orders or a fleet list. You can also drop them on the window</source>
        <translation>新的读数、工单或车队清单。也可以将其拖放到窗口上</translation>
    </message>
    <message>
        <source>Export as work orders</source>
        <translation>导出为工单</translation>
    </message>
    <message>
        <source>Export as &amp;work orders…</source>
        <translation>导出为工单(&amp;W)…</translation>
    </message>
    <message>
        <source>Start from your files…</source>
        <translation>从您的文件开始…</translation>
    </message>
    <message>
        <source>A new project from a fleet list, work orders and meter readings</source>
        <translation>由车队清单、工单和里程读数新建项目</translation>
    </message>
    <message>
        <source>By day and bay</source>
        <translation>按日期和台位</translation>
    </message>
    <message>
        <source>Bay</source>
        <translation>台位</translation>
    </message>
    <message>
        <source>Chance keeps each line within its range 19 times in 20, if the lives and the prices are right.</source>
        <translation>若寿命和价格无误，每一行在 20 次中有 19 次落在其范围内。</translation>
    </message>
    <message>
        <source>Downtime of planned work</source>
        <translation>计划作业的停机</translation>
    </message>
    <message>
        <source>Of the planned work. That of failures is in their cost.</source>
        <translation>指计划作业的停机。故障的停机已计入故障费用。</translation>
    </message>
    <message>
        <source>Off the road</source>
        <translation>停运时间</translation>
    </message>
    <message>
        <source>Budget by month</source>
        <translation>按月预算</translation>
    </message>
    <message>
        <source>No type</source>
        <translation>无车型</translation>
    </message>
    <message>
        <source>Budget by type</source>
        <translation>按车型预算</translation>
    </message>
    <message>
        <source>Bringing the units in</source>
        <translation>车辆入段</translation>
    </message>
    <message>
        <source>Budget by part and task</source>
        <translation>按零件和任务预算</translation>
    </message>
    <message>
        <source>a bay is needed</source>
        <translation>需要一个台位</translation>
    </message>
    <message>
        <source>Due by</source>
        <translation>到期日</translation>
    </message>
    <message>
        <source>Planned for</source>
        <translation>计划日期</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>已逾期</translation>
    </message>
    <message>
        <source>Due within %1</source>
        <translation>%1内到期</translation>
    </message>
    <message>
        <source>not planned</source>
        <translation>未安排</translation>
    </message>
    <message>
        <source>In today</source>
        <translation>今日在段</translation>
    </message>
    <message>
        <source>In on %1</source>
        <translation>%1 在段</translation>
    </message>
    <message>
        <source>Still in</source>
        <translation>仍在段</translation>
    </message>
    <message>
        <source>Spares to order within a week</source>
        <translation>一周内需订购的备件</translation>
    </message>
    <message>
        <source>Tight weeks in the next three months</source>
        <translation>未来三个月中紧张的周</translation>
    </message>
    <message>
        <source>Short of</source>
        <translation>紧缺项</translation>
    </message>
    <message>
        <source>Cost a year</source>
        <translation>年费用</translation>
    </message>
    <message>
        <source>with failures and wear</source>
        <translation>含故障和磨损</translation>
    </message>
    <message>
        <source>Saved a year</source>
        <translation>每年节省</translation>
    </message>
    <message>
        <source>Planned on time</source>
        <translation>按时安排</translation>
    </message>
    <message>
        <source>%1 of 1 visit</source>
        <translation>1 次入段中的 %1 次</translation>
    </message>
    <message>
        <source>%1 of %2 visits</source>
        <translation>%2 次入段中的 %1 次</translation>
    </message>
    <message>
        <source>The morning of %1</source>
        <translation>%1 早晨</translation>
    </message>
    <message>
        <source>The timetable begins on %1, so this is that morning.</source>
        <translation>排程表始于 %1，此处显示的是那天早晨的情况。</translation>
    </message>
    <message>
        <source>The timetable ended on %1.</source>
        <translation>排程表已于 %1 结束。</translation>
    </message>
    <message>
        <source>This week</source>
        <translation>本周</translation>
    </message>
    <message>
        <source>The first week</source>
        <translation>第一周</translation>
    </message>
    <message>
        <source>Next week</source>
        <translation>下周</translation>
    </message>
    <message>
        <source>The second week</source>
        <translation>第二周</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>本月</translation>
    </message>
    <message>
        <source>The first month</source>
        <translation>第一个月</translation>
    </message>
    <message>
        <source>Next month</source>
        <translation>下月</translation>
    </message>
    <message>
        <source>The second month</source>
        <translation>第二个月</translation>
    </message>
    <message>
        <source>The timetable has no period &quot;%1&quot;; it has %2</source>
        <translation>排程表没有时段“%1”；可用的有 %2</translation>
    </message>
    <message>
        <source>No work yet</source>
        <translation>尚无工作</translation>
    </message>
    <message>
        <source>What falls due</source>
        <translation>到期事项</translation>
    </message>
    <message>
        <source>Planned visits</source>
        <translation>计划入段</translation>
    </message>
    <message>
        <source>Next work</source>
        <translation>下次作业</translation>
    </message>
    <message>
        <source>has failed</source>
        <translation>已故障</translation>
    </message>
    <message>
        <source>the age is a guess</source>
        <translation>役龄为估计值</translation>
    </message>
    <message>
        <source>by the second meter</source>
        <translation>按第二计量表</translation>
    </message>
    <message>
        <source>Odometer on %1</source>
        <translation>%1 的累计里程</translation>
    </message>
    <message>
        <source>It is out of service, so nothing is planned for it.</source>
        <translation>该车已停用，因此没有为它安排任何工作。</translation>
    </message>
    <message>
        <source>Its repair</source>
        <translation>故障修复</translation>
    </message>
    <message>
        <source>Type the prices that the orders do not show</source>
        <translation>输入工单中没有的价格</translation>
    </message>
    <message>
        <source>Type the figures of 1 part or task, which are made up</source>
        <translation>输入 1 个零件或任务的数值，目前为假定值</translation>
    </message>
    <message>
        <source>Type the figures of %1 parts and tasks, which are made up</source>
        <translation>输入 %1 个零件和任务的数值，目前为假定值</translation>
    </message>
    <message>
        <source>Bring your fleet list, work orders and meter readings</source>
        <translation>纳入车队清单、工单和里程读数</translation>
    </message>
    <message>
        <source>Name the services and the parts</source>
        <translation>为保养和零件命名</translation>
    </message>
    <message>
        <source>Minimal cut sets: the first %1, of up to %2 parts</source>
        <translation>最小割集：前 %1 个，至多含 %2 个零件</translation>
    </message>
    <message>
        <source>The system without maintenance</source>
        <translation>不做维修时的系统</translation>
    </message>
    <message>
        <source>Reliability at %1</source>
        <translation>%1 时的可靠度</translation>
    </message>
    <message>
        <source>One in ten has failed by</source>
        <translation>十分之一故障于</translation>
    </message>
    <message>
        <source>day</source>
        <translation>天</translation>
    </message>
    <message>
        <source>week</source>
        <translation>周</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>周</translation>
    </message>
    <message>
        <source>month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>months</source>
        <translation>个月</translation>
    </message>
    <message>
        <source>year</source>
        <translation>年</translation>
    </message>
    <message>
        <source>years</source>
        <translation>年</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>mile</source>
        <translation>英里</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>cycles</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>明细</translation>
    </message>
    <message>
        <source>The search finds nothing here.</source>
        <translation>此处没有搜索结果。</translation>
    </message>
    <message>
        <source>sure to the last digit</source>
        <translation>末位数字可靠</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be meant in two ways; type %2 or %3</source>
        <translation>“%1”可能有两种含义；请输入 %2 或 %3</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>ddd, MMM d</source>
        <translation>M月d日 ddd</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>M月d日 ddd</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>休息</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1 (day %2 of %3)</source>
        <translation>%1（第 %2 天，共 %3 天）</translation>
    </message>
    <message>
        <source>Service only</source>
        <translation>仅保养</translation>
    </message>
    <message>
        <source>With work on parts</source>
        <translation>含零件作业</translation>
    </message>
    <message>
        <source>Bring your files</source>
        <translation>导入您的文件</translation>
    </message>
    <message>
        <source>Drop your fleet list, your work orders and your meter readings on this window, as CSV or Excel files. Roundhouse reads the services, the parts and their lives from them, and plans the year.</source>
        <translation>把车队清单、工单和里程读数的 CSV 或 Excel 文件拖放到此窗口。Roundhouse 会从中读出保养、零件及其寿命，并安排全年计划。</translation>
    </message>
    <message>
        <source>A diagram is needed only where parts back each other up, or for a single machine.</source>
        <translation>只有零件互为备份，或针对单台设备时，才需要框图。</translation>
    </message>
    <message>
        <source>Draw a diagram</source>
        <translation>绘制框图</translation>
    </message>
    <message>
        <source>Type them…</source>
        <translation>手工输入…</translation>
    </message>
    <message>
        <source>Accept the bays</source>
        <translation>确认台位</translation>
    </message>
    <message>
        <source>Change them</source>
        <translation>修改</translation>
    </message>
    <message>
        <source>They are right</source>
        <translation>无误</translation>
    </message>
    <message>
        <source>Go to the first</source>
        <translation>转到第一项</translation>
    </message>
    <message>
        <source>To do: %1</source>
        <translation>待办：%1</translation>
    </message>
    <message>
        <source>Drag a visit to another day, or double-click it to open its unit.</source>
        <translation>把入段拖到另一天，或双击打开其车辆。</translation>
    </message>
    <message>
        <source>Open the unit</source>
        <translation>打开车辆</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>周</translation>
    </message>
    <message>
        <source>History (%1)</source>
        <translation>历史记录（%1）</translation>
    </message>
    <message>
        <source>Work on its parts</source>
        <translation>零件作业</translation>
    </message>
    <message>
        <source>Previous week</source>
        <translation>上周</translation>
    </message>
    <message>
        <source>Week of %1</source>
        <translation>%1 起的一周</translation>
    </message>
    <message>
        <source>no visits</source>
        <translation>无入段</translation>
    </message>
    <message>
        <source>1 visit</source>
        <translation>1 次入段</translation>
    </message>
    <message>
        <source>%1 visits</source>
        <translation>%1 次入段</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>上一页</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一页</translation>
    </message>
    <message>
        <source>%1 to %2 of %3</source>
        <translation>第 %1 至 %2 项，共 %3 项</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>A unit, a type, a part or a task; or several, with commas between them (Ctrl+F)</source>
        <translation>车辆、车型、零件或任务；多项之间用逗号分隔（Ctrl+F）</translation>
    </message>
    <message>
        <source>The document has no section &quot;%1&quot;; it has %2</source>
        <translation>该文档没有“%1”部分；可用的有 %2</translation>
    </message>
    <message>
        <source>%1 (needs: %2)</source>
        <translation>%1（需要：%2）</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>共 %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>至 %1</translation>
    </message>
    <message>
        <source>Job sheet</source>
        <translation>作业单</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>检查发现</translation>
    </message>
    <message>
        <source>Where most of it goes</source>
        <translation>主要支出</translation>
    </message>
    <message>
        <source>More that is late or does not fit: %1.</source>
        <translation>其他延误或无法安排的事项：%1。</translation>
    </message>
    <message>
        <source>Tight weeks: %1.</source>
        <translation>紧张的周：%1。</translation>
    </message>
    <message>
        <source>To watch</source>
        <translation>需关注</translation>
    </message>
    <message>
        <source>%1 (more columns)</source>
        <translation>%1（其余各列）</translation>
    </message>
    <message>
        <source>For the workshop</source>
        <translation>车间用</translation>
    </message>
    <message>
        <source>The days and bays</source>
        <translation>日期和台位</translation>
    </message>
    <message>
        <source>What is late</source>
        <translation>延误事项</translation>
    </message>
    <message>
        <source>Parts to have ready</source>
        <translation>需备好的零件</translation>
    </message>
    <message>
        <source>A sheet for each visit</source>
        <translation>每次入段一张作业单</translation>
    </message>
    <message>
        <source>For the manager</source>
        <translation>管理层用</translation>
    </message>
    <message>
        <source>The full report</source>
        <translation>完整报告</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Scenarios and simulation</source>
        <translation>情景和仿真</translation>
    </message>
    <message>
        <source>Bring your files, or draw a diagram.</source>
        <translation>请导入您的文件，或绘制框图。</translation>
    </message>
    <message>
        <source>Export the dia&amp;gram with its analysis…</source>
        <translation>导出框图及其分析(&amp;G)…</translation>
    </message>
    <message>
        <source>Other days</source>
        <translation>其他日期</translation>
    </message>
    <message>
        <source>What to print</source>
        <translation>打印内容</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>文档</translation>
    </message>
    <message>
        <source>Work to do</source>
        <translation>工作</translation>
    </message>
    <message>
        <source>As today</source>
        <translation>现行</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>包含部分</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>用时</translation>
    </message>
    <message>
        <source>No stock is listed on the Data page, so the shelves are taken to be empty.</source>
        <translation>“数据”页中未列出库存，因此视为没有存货。</translation>
    </message>
    <message>
        <source>%1 × %2, from %3</source>
        <translation>%2 × %1，%3 起</translation>
    </message>
    <message>
        <source>against %1 when due</source>
        <translation>到期再做则为 %1</translation>
    </message>
    <message>
        <source>In that day</source>
        <translation>当日在段</translation>
    </message>
    <message>
        <source>failures %1, work %2, wear %3</source>
        <translation>故障 %1，作业 %2，磨损 %3</translation>
    </message>
    <message>
        <source>Failures of known age</source>
        <translation>役龄已知的故障</translation>
    </message>
    <message>
        <source>The history runs up to %1, which is after today; check its dates</source>
        <translation>历史记录截至 %1，晚于今天；请核对其中的日期</translation>
    </message>
    <message>
        <source>▲ late, failed or over a limit   ▣ pinned</source>
        <translation>▲ 延误、故障或超限   ▣ 已锁定</translation>
    </message>
    <message>
        <source>Summary and budget</source>
        <translation>摘要与预算</translation>
    </message>
    <message>
        <source>Check the bays, the working days and the holidays</source>
        <translation>核对台位、工作日和节假日</translation>
    </message>
    <message>
        <source>it has no part with a life to design with yet</source>
        <translation>其中还没有带寿命的零件可用于设计</translation>
    </message>
    <message>
        <source>These records do not show that there is a failure-free period at all: its bounds reach 0</source>
        <translation>这些记录不能证明存在无故障期：其置信界可低至 0</translation>
    </message>
    <message>
        <source>Mode %1: %2</source>
        <translation>故障模式 %1：%2</translation>
    </message>
    <message>
        <source>the likelihood rises all the way to the first failure, so no failure-free period can be told; fix the shape above 1, or do without one</source>
        <translation>似然一直上升到首次故障，因此无法确定无故障期；请将形状参数固定为大于 1，或不使用无故障期</translation>
    </message>
    <message>
        <source>There are no failures, so this is a bound and no estimate: with a shape of %1, the scale is at least %2, with %3 confidence</source>
        <translation>没有故障，因此这是一个界限而非估计值：形状参数为 %1 时，尺度参数至少为 %2，置信度 %3</translation>
    </message>
    <message>
        <source>There are no failures, only %1 survivors, so no law can be fitted. A fixed Weibull shape would give a bound on the scale</source>
        <translation>没有故障，只有 %1 个未故障件，无法拟合分布。固定威布尔形状参数可得到尺度参数的下限</translation>
    </message>
    <message>
        <source>Weibull, failure-free</source>
        <translation>威布尔（含无故障期）</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>预期</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>观测</translation>
    </message>
    <message>
        <source>Failures between inspections</source>
        <translation>两次检查之间的故障</translation>
    </message>
    <message>
        <source>Share of the way to the next inspection</source>
        <translation>占检查间隔的比例</translation>
    </message>
    <message>
        <source>Failures in each eighth</source>
        <translation>每八分之一间隔的故障数</translation>
    </message>
    <message>
        <source>Failures of serviced parts</source>
        <translation>保养过的零件的故障</translation>
    </message>
    <message>
        <source>Usage since the fitting</source>
        <translation>装车以来的使用量</translation>
    </message>
    <message>
        <source>Failures so far</source>
        <translation>累计故障数</translation>
    </message>
    <message>
        <source>Rate of defects</source>
        <translation>缺陷发生率</translation>
    </message>
    <message>
        <source>Failure mode</source>
        <translation>故障模式</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 failure modes, so they are not told apart</source>
        <translation>故障模式超过 %1 种的上限，因此不作区分</translation>
    </message>
    <message>
        <source>there is no status column, so the rows with a failure mode were read as failures, and the rest as survivors</source>
        <translation>没有状态列，因此有故障模式的行被视为故障，其余视为未故障</translation>
    </message>
    <message>
        <source>Failure-free</source>
        <translation>无故障期</translation>
    </message>
    <message>
        <source>Judge at</source>
        <translation>评估点</translation>
    </message>
    <message>
        <source>The usage from today at which the diagram is judged. Type it, or click the curve.</source>
        <translation>从今天起评估框图时的使用量。可输入，或点击曲线。</translation>
    </message>
    <message>
        <source>The reliability that the system should have at that usage.</source>
        <translation>系统在该使用量下应达到的可靠度。</translation>
    </message>
    <message>
        <source>the pace at which a waiting spare ages must be from 0 to 1, not %1</source>
        <translation>等待中的备件的老化速度必须在 0 到 1 之间，而不是 %1</translation>
    </message>
    <message>
        <source>a standby group&apos;s clock must be mission or own, not %1</source>
        <translation>备用组的计时方式必须是 mission 或 own，而不是 %1</translation>
    </message>
    <message>
        <source>Common cause</source>
        <translation>共因</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>What fails these parts together, such as heat or a shared supply.</source>
        <translation>使这些零件同时故障的原因，例如高温或共用的供电。</translation>
    </message>
    <message>
        <source>Those that it fails, all at once.</source>
        <translation>会因此同时故障的部件。</translation>
    </message>
    <message>
        <source>Share of failures</source>
        <translation>占故障的比例</translation>
    </message>
    <message>
        <source>The share of each part&apos;s failures that comes from this cause: the beta factor, often 1% to 10%.</source>
        <translation>每个零件的故障中由此原因引起的比例，即 β 因子，通常为 1% 至 10%。</translation>
    </message>
    <message>
        <source>it takes in only some of a standby group. Outside the simulation it is taken to fail the whole group, which errs on the safe side</source>
        <translation>它只涉及备用组的一部分。除仿真外，均按整组故障计算，结果偏于保守</translation>
    </message>
    <message>
        <source>its hazard comes from its running parts, and it has only waiting spares</source>
        <translation>其故障率来自运行中的零件，而它只包含等待中的备件</translation>
    </message>
    <message>
        <source>choose at least two components for it to fail together</source>
        <translation>请至少选择两个会因此同时故障的部件</translation>
    </message>
    <message>
        <source>the common causes of %1 add up to more than all of its failures</source>
        <translation>%1 的各共因之和超过了其全部故障</translation>
    </message>
    <message>
        <source>the vote after %1 needs %2 of only %3; wire more branches into it, or lower its need</source>
        <translation>%1 之后的表决需要 %2 路，但只有 %3 路；请接入更多支路，或降低所需数量</translation>
    </message>
    <message>
        <source>the mission&apos;s clock needs Erlang parts with one and the same bathtub, so each spare follows its own</source>
        <translation>按任务计时要求各零件为浴盆曲线相同的爱尔朗分布，因此各备件按自身计时</translation>
    </message>
    <message>
        <source>No part fails before this age. The scale counts from it.</source>
        <translation>在此役龄之前不会发生故障。尺度参数由此起算。</translation>
    </message>
    <message>
        <source>Failure modes</source>
        <translation>多故障模式</translation>
    </message>
    <message>
        <source>Several ways to fail, each with its own law. The first to strike ends the part&apos;s life.</source>
        <translation>有多种故障方式，各有其分布。最先发生的一种结束零件寿命。</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>故障模式</translation>
    </message>
    <message>
        <source>One for each way in which the part fails.</source>
        <translation>零件的每种故障方式各占一项。</translation>
    </message>
    <message>
        <source>Of the scale</source>
        <translation>尺度参数</translation>
    </message>
    <message>
        <source>The standard error of its logarithm: at 0.1 the life may well be a tenth longer or shorter.</source>
        <translation>其对数的标准误：为 0.1 时，寿命很可能长或短十分之一。</translation>
    </message>
    <message>
        <source>Of the shape</source>
        <translation>形状参数</translation>
    </message>
    <message>
        <source>The standard error of its logarithm.</source>
        <translation>其对数的标准误。</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>相关系数</translation>
    </message>
    <message>
        <source>Between the two errors.</source>
        <translation>两个误差之间的相关系数。</translation>
    </message>
    <message>
        <source>What this way of failing is called.</source>
        <translation>这种故障方式的名称。</translation>
    </message>
    <message>
        <source>Uncertainty of the law</source>
        <translation>分布的不确定性</translation>
    </message>
    <message>
        <source>How far the law may be out. A fit fills this in, with one entry for each failure mode.</source>
        <translation>分布可能的偏差。拟合会自动填写，每种故障模式一项。</translation>
    </message>
    <message>
        <source>Common causes</source>
        <translation>共因</translation>
    </message>
    <message>
        <source>The budget, the weight or any other limit of the design, in place of the study&apos;s.</source>
        <translation>设计的预算、重量或其他限额，取代研究中的值。</translation>
    </message>
    <message>
        <source>Price factor</source>
        <translation>价格系数</translation>
    </message>
    <message>
        <source>At 1.2 every option and switch in the catalogue costs a fifth more.</source>
        <translation>为 1.2 时，目录中的每个型号和转换开关都贵五分之一。</translation>
    </message>
    <message>
        <source>Price, by option</source>
        <translation>价格（按型号）</translation>
    </message>
    <message>
        <source>What one unit of an option costs here. It is named as subsystem/option.</source>
        <translation>某型号在此情景下的单价。以“子系统/型号”命名。</translation>
    </message>
    <message>
        <source>A stage of the series, or with a diagram the id of one of its blocks.</source>
        <translation>串联中的一级；若指定了框图，则为其中某个方框的编号。</translation>
    </message>
    <message>
        <source>The diagram whose blocks the subsystems stand for. Blocks that are not in the catalogue stay as they are.</source>
        <translation>各子系统所对应方框所在的框图。目录中没有的方框保持不变。</translation>
    </message>
    <message>
        <source>all in series</source>
        <translation>全部串联</translation>
    </message>
    <message>
        <source>the catalogue has no option &quot;%1&quot;; name it as subsystem/option</source>
        <translation>目录中没有型号“%1”；请以“子系统/型号”命名</translation>
    </message>
    <message>
        <source>Designs</source>
        <translation>各设计</translation>
    </message>
    <message>
        <source>%1, and spare %2</source>
        <translation>%1，另备 %2</translation>
    </message>
    <message>
        <source>Uncertainty of the lives</source>
        <translation>寿命的不确定性</translation>
    </message>
    <message>
        <source>Most that better data could save</source>
        <translation>更好的数据最多可节省</translation>
    </message>
    <message>
        <source>Chance that the target holds</source>
        <translation>目标得以保持的概率</translation>
    </message>
    <message>
        <source>By part, the most worth improving first</source>
        <translation>按零件，最值得改进的在前</translation>
    </message>
    <message>
        <source>Failures on record</source>
        <translation>已记录的故障数</translation>
    </message>
    <message>
        <source>Better data could save</source>
        <translation>更好的数据可节省</translation>
    </message>
    <message>
        <source>What changing the part at the wrong age can be expected to lose over the plan. Exact knowledge of its law would save that.</source>
        <translation>在计划期内，因更换役龄不当而预期造成的损失。若确知其分布，即可省下这笔费用。</translation>
    </message>
    <message>
        <source>Failures and wear</source>
        <translation>故障与损耗</translation>
    </message>
    <message>
        <source>Share of the range</source>
        <translation>占范围的比例</translation>
    </message>
    <message>
        <source>Its share of the variance of the total.</source>
        <translation>它在总费用方差中所占的比例。</translation>
    </message>
    <message>
        <source>Chance that the total is no higher</source>
        <translation>总费用不超过此值的概率</translation>
    </message>
    <message>
        <source>Range of the total</source>
        <translation>总费用的范围</translation>
    </message>
    <message>
        <source>The data of %1 are most worth improving.</source>
        <translation>%1 的数据最值得改进。</translation>
    </message>
    <message>
        <source>Better data would change no part&apos;s age of replacement. They would narrow the range most for %1.</source>
        <translation>更好的数据不会改变任何零件的更换役龄。对缩小范围帮助最大的是 %1。</translation>
    </message>
    <message>
        <source>The ranges hold 95% of %1 draws of the laws, with the plan unchanged; the luck of a single year comes on top.</source>
        <translation>这些范围涵盖 %1 次分布抽样中的 95%，计划保持不变；某一年的偶然波动另计。</translation>
    </message>
    <message>
        <source>These laws have no uncertainty stated, and are taken as exact: %1.</source>
        <translation>这些分布未给出不确定性，按精确值处理：%1。</translation>
    </message>
    <message>
        <source>This study has no plan to carry the uncertainty into</source>
        <translation>此研究没有可用于传递不确定性的计划</translation>
    </message>
    <message>
        <source>No life law here has an uncertainty yet. Fit the laws to records, or type one in under a component&apos;s further options</source>
        <translation>这里还没有带不确定性的寿命分布。请用记录拟合分布，或在部件的更多选项中输入</translation>
    </message>
    <message>
        <source>Weibull paper</source>
        <translation>威布尔概率纸</translation>
    </message>
    <message>
        <source>Age beyond %1</source>
        <translation>超出 %1 的役龄</translation>
    </message>
    <message>
        <source>Lognormal paper</source>
        <translation>对数正态概率纸</translation>
    </message>
    <message>
        <source>Erlang paper</source>
        <translation>爱尔朗概率纸</translation>
    </message>
    <message>
        <source>Exponential paper</source>
        <translation>指数概率纸</translation>
    </message>
    <message>
        <source>Share failed, on %1</source>
        <translation>故障比例（%1）</translation>
    </message>
    <message>
        <source>The failure modes together, then the laws of all failures alike</source>
        <translation>先列各故障模式的组合，再列不区分模式的分布</translation>
    </message>
    <message>
        <source>%1 (%2): %3</source>
        <translation>%1（%2）：%3</translation>
    </message>
    <message>
        <source>At most, with %1 confidence</source>
        <translation>上限（置信度 %1）</translation>
    </message>
    <message>
        <source>Each mode has a law of its own, and the first to strike ends the part&apos;s life. Changing the part in time helps only against the modes that wear out.</source>
        <translation>每种故障模式各有其分布，最先发生的一种结束零件寿命。及时更换只对耗损型模式有效。</translation>
    </message>
    <message>
        <source>The part is at least this good. A plan with this law errs on the safe side, if the shape is right.</source>
        <translation>零件至少有这么好。只要形状参数正确，按此分布制定的计划就偏于保守。</translation>
    </message>
    <message>
        <source>No part fails before %1, so changing it sooner gains nothing.</source>
        <translation>在 %1 之前不会发生故障，因此更早更换没有好处。</translation>
    </message>
    <message>
        <source>A bound, found on %1 from %2 (failures: %3, survivors: %4)</source>
        <translation>%1 根据 %2 求得的界限（故障：%3，未故障：%4）</translation>
    </message>
    <message>
        <source>The subsystems&apos; units are new. The diagram&apos;s other blocks stay as they are, at today&apos;s ages.</source>
        <translation>各子系统的单元均为新件。框图中的其他方框保持不变，按当前役龄计。</translation>
    </message>
    <message>
        <source>Cold spares do not age while they wait, and their switch must work once.</source>
        <translation>冷备件在等待时不老化，其转换开关须成功动作一次。</translation>
    </message>
    <message>
        <source>A bathtub follows the mission&apos;s time, for spares too.</source>
        <translation>浴盆曲线按任务时间计时，备件也是如此。</translation>
    </message>
    <message>
        <source>Common causes count in the reliability. The failures to expect follow each part&apos;s own law, which includes them. Usage stands still during work.</source>
        <translation>可靠度计入了共因。预期故障数按各零件自身的分布计算，其中已包含共因。作业期间使用量不增加。</translation>
    </message>
    <message>
        <source>Waiting spares age only at their dormant share. A spare that has been called on is put right together with the running part.</source>
        <translation>等待中的备件只按其等待老化比例老化。动用过的备件随运行件一并恢复。</translation>
    </message>
    <message>
        <source>In a plan, each spare starts its own bathtub when it is switched in.</source>
        <translation>在计划中，每个备件在投入时开始自己的浴盆曲线。</translation>
    </message>
    <message>
        <source>where a standby group has a failed part or several warm spares, its spares are planned as if they ran all the time, which errs on the safe side</source>
        <translation>若备用组中有已故障的零件或有多个温备件，其备件按一直运行来计划，结果偏于保守</translation>
    </message>
    <message>
        <source>the search takes the standby groups and common causes on the safe side, so a plan with a little less work may also do</source>
        <translation>搜索对备用组和共因作了保守处理，因此作业略少的计划也可能满足要求</translation>
    </message>
    <message>
        <source>The best plan by figures that err on the safe side; not proven for the exact ones</source>
        <translation>按保守数值得出的最佳计划；对精确数值未经证明</translation>
    </message>
    <message>
        <source>From today&apos;s ages, with no maintenance.</source>
        <translation>从当前役龄起算，不做维修。</translation>
    </message>
    <message>
        <source>Mean cumulative function</source>
        <translation>平均累积函数</translation>
    </message>
    <message>
        <source>Units watched</source>
        <translation>观测中的车辆数</translation>
    </message>
    <message>
        <source>Failures per unit</source>
        <translation>每车故障数</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>标准误</translation>
    </message>
    <message>
        <source>Power law</source>
        <translation>幂律</translation>
    </message>
    <message>
        <source>Usage of the unit</source>
        <translation>车辆的使用量</translation>
    </message>
    <message>
        <source>Getting worse</source>
        <translation>正在变差</translation>
    </message>
    <message>
        <source>Getting better</source>
        <translation>正在好转</translation>
    </message>
    <message>
        <source>No clear trend</source>
        <translation>无明显趋势</translation>
    </message>
    <message>
        <source>The units are getting worse: at %1 they fail %2 times as often as at %3.</source>
        <translation>车辆正在变差：在 %1 时的故障频率是 %3 时的 %2 倍。</translation>
    </message>
    <message>
        <source>The units are getting better: at %1 they fail %2 times as often as at %3.</source>
        <translation>车辆正在好转：在 %1 时的故障频率是 %3 时的 %2 倍。</translation>
    </message>
    <message>
        <source>These records show no clear trend: the units may well fail as often at any usage.</source>
        <translation>这些记录没有显示明显趋势：车辆的故障频率很可能与使用量无关。</translation>
    </message>
    <message>
        <source>Trend of failures</source>
        <translation>故障趋势</translation>
    </message>
    <message>
        <source>Shape (1 is steady)</source>
        <translation>形状参数（1 为平稳）</translation>
    </message>
    <message>
        <source>Between failures, at %1</source>
        <translation>故障间隔（%1 时）</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Above 1 failures come ever faster as a unit runs on, and below 1 ever slower.</source>
        <translation>大于 1 时故障随运行越来越频繁，小于 1 时越来越少。</translation>
    </message>
    <message>
        <source>The usage by which a unit has had one failure, on average.</source>
        <translation>车辆平均发生一次故障时的使用量。</translation>
    </message>
    <message>
        <source>All parts</source>
        <translation>全部零件</translation>
    </message>
    <message>
        <source>A trend needs at least three failures, and some running after them.</source>
        <translation>趋势分析至少需要三次故障，且其后还有一段运行。</translation>
    </message>
    <message>
        <source>Common cause %1</source>
        <translation>共因 %1</translation>
    </message>
    <message>
        <source>The diagram has no block &quot;%1&quot;; give the subsystem the id of a block, or take it out of the catalogue</source>
        <translation>框图中没有方框“%1”；请将子系统的编号改为某个方框的编号，或将其从目录中删除</translation>
    </message>
    <message>
        <source>%1 is in a standby group, which is designed as a whole under the id of its first part</source>
        <translation>%1 属于一个备用组，备用组以其第一个零件的编号整体设计</translation>
    </message>
    <message>
        <source>%1 (common cause)</source>
        <translation>%1（共因）</translation>
    </message>
    <message>
        <source>%1 (standby, %2 + %3)</source>
        <translation>%1（备用，%2 + %3）</translation>
    </message>
    <message>
        <source>Parts fail independently of each other.</source>
        <translation>各零件的故障相互独立。</translation>
    </message>
    <message>
        <source>Parts fail independently of each other, but for the common causes.</source>
        <translation>除共因外，各零件的故障相互独立。</translation>
    </message>
    <message>
        <source>A standby group&apos;s switch must work once. Waiting spares age only at the group&apos;s dormant share.</source>
        <translation>备用组的转换开关须成功动作一次。等待中的备件只按该组的等待老化比例老化。</translation>
    </message>
    <message>
        <source>Requirements for %1</source>
        <translation>达到 %1 的要求</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>目前</translation>
    </message>
    <message>
        <source>Every part&apos;s hazard is cut, or let grow, by the same factor, so that the system just reaches the target.</source>
        <translation>各零件的故障率按同一倍数降低或放宽，使系统恰好达到目标。</translation>
    </message>
    <message>
        <source>Liao&apos;s rule</source>
        <translation>Liao 规则</translation>
    </message>
    <message>
        <source>Design redundancy</source>
        <translation>设计冗余</translation>
    </message>
    <message>
        <source>No design was started.</source>
        <translation>未能开始设计。</translation>
    </message>
    <message>
        <source>Find where more units would help this diagram most, within a budget</source>
        <translation>在预算内找出增加单元对此框图最有帮助的位置</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1（原为 %2）</translation>
    </message>
    <message>
        <source>Reliability %1  ·  mean life %2  ·  one in ten has failed by %3</source>
        <translation>可靠度 %1  ·  平均寿命 %2  ·  到 %3 时十分之一已故障</translation>
    </message>
    <message>
        <source>Weibull: failure-free %1</source>
        <translation>威布尔：无故障期 %1</translation>
    </message>
    <message>
        <source>Add a common cause</source>
        <translation>添加共因</translation>
    </message>
    <message>
        <source>Add a row for whatever fails several parts at once, such as heat or a shared supply. Or select the blocks in the diagram, and press G.</source>
        <translation>为每个会使多个零件同时故障的原因添加一行，例如高温或共用的供电。也可在框图中选中方框后按 G。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of weibull, exponential, lognormal, erlang, degradation, fixed and modes</source>
        <translation>“%1”不是 weibull、exponential、lognormal、erlang、degradation、fixed 或 modes</translation>
    </message>
    <message>
        <source>Inspections</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>车型</translation>
    </message>
    <message>
        <source>Try a failure-free period</source>
        <translation>尝试无故障期</translation>
    </message>
    <message>
        <source>Type a shape to fix it, where there are too few failures to fit one. With none at all it gives a bound on the scale.</source>
        <translation>故障太少而无法拟合时，可输入形状参数将其固定。完全没有故障时，可得到尺度参数的下限。</translation>
    </message>
    <message>
        <source>Also fit a Weibull under which no part fails before some age.</source>
        <translation>另外拟合一个在某役龄之前不发生故障的威布尔分布。</translation>
    </message>
    <message>
        <source>Is the fleet getting worse? Import work orders, or a log with each unit&apos;s failures and how far it has run, and the trend shows here.</source>
        <translation>车队在变差吗？导入工单，或导入记有各车故障和运行量的日志，趋势就会显示在这里。</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Start from the diagram</source>
        <translation>从框图开始</translation>
    </message>
    <message>
        <source>A new design with a subsystem for each block of the System page&apos;s diagram</source>
        <translation>新建设计，为“系统”页框图中的每个方框建立一个子系统</translation>
    </message>
    <message>
        <source>Start with a blank series</source>
        <translation>从空白串联开始</translation>
    </message>
    <message>
        <source>Put the design in its place in the diagram. A design without a diagram becomes the whole system</source>
        <translation>将设计放回框图中的相应位置。没有框图的设计将成为整个系统</translation>
    </message>
    <message>
        <source>Add a spare</source>
        <translation>添加备件</translation>
    </message>
    <message>
        <source>Add a name, and press Enter</source>
        <translation>输入名称后按 Enter</translation>
    </message>
    <message>
        <source>A scenario designs the system again with another budget, weight, mission length, target or prices. Add one to compare.</source>
        <translation>情景会以不同的预算、重量、任务长度、目标或价格重新设计系统。添加一个以作比较。</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>不确定性</translation>
    </message>
    <message>
        <source>They take over one at a time.</source>
        <translation>它们逐个接替。</translation>
    </message>
    <message>
        <source>Ageing while waiting</source>
        <translation>等待时的老化</translation>
    </message>
    <message>
        <source>How fast a waiting spare ages, as a share of the running pace: 0 for a cold spare, 100% for a hot one.</source>
        <translation>等待中的备件的老化速度占运行时的比例：冷备为 0，热备为 100%。</translation>
    </message>
    <message>
        <source>With fewer than 100 failures after a service (%1), its effect is uncertain</source>
        <translation>保养后的故障不足 100 次（%1），保养的效果并不确定</translation>
    </message>
    <message>
        <source>A plan&apos;s reliability counts on no repair between its stops. Here failed parts are mended as stated, so a system with redundancy fails less often.</source>
        <translation>计划的可靠度假定检修点之间不做修理。仿真中故障部件按所述方式修复，因此有冗余的系统故障更少。</translation>
    </message>
    <message>
        <source>Spares age while they wait as in the diagram, and their switch must work once.</source>
        <translation>备件在等待时按框图中的设定老化，其切换装置须成功动作一次。</translation>
    </message>
    <message>
        <source>Warm spares</source>
        <translation>温备件</translation>
    </message>
    <message>
        <source>Requirements in proportion to each part&apos;s MTBF. Where lives differ widely, it asks 100% of the long-lived parts. It takes spares as running and leaves common causes out, so with those it may miss the target.</source>
        <translation>按各部件的 MTBF 成比例分配。寿命相差悬殊时，它会要求长寿命部件达到 100%。它把备件视为运行中且不计共因，因此有这些因素时可能达不到目标。</translation>
    </message>
    <message>
        <source>statutory</source>
        <translation>法定</translation>
    </message>
    <message>
        <source>made up for want of data, and still to be confirmed: %1</source>
        <translation>因缺少数据而假定，尚待确认：%1</translation>
    </message>
    <message>
        <source>Statutory</source>
        <translation>法定</translation>
    </message>
    <message>
        <source>A unit may not run while it is overdue, so it goes first when work has to wait.</source>
        <translation>逾期期间车辆不得上线，因此工作需要排队时它最先安排。</translation>
    </message>
    <message>
        <source>To spare</source>
        <translation>余量</translation>
    </message>
    <message>
        <source>The days until it is due. Below 0, it is late.</source>
        <translation>距到期的天数。小于 0 表示已逾期。</translation>
    </message>
    <message>
        <source>an odometer reading cannot be a bound</source>
        <translation>里程表读数不能写成上限或下限</translation>
    </message>
    <message>
        <source>the part is said to have failed before %1, and the rest of the row says otherwise</source>
        <translation>该部件被记为在 %1 之前失效，但本行其余内容与此不符</translation>
    </message>
    <message>
        <source>Keep the unit off the road until this statutory task is done. %1</source>
        <translation>在完成此法定项目之前，请勿让该车上线。%1</translation>
    </message>
    <message>
        <source>unit %1&apos;s visit pinned on %2 is too late for %3, so that is done on %4 too</source>
        <translation>车辆 %1 锁定在 %2 的入段对 %3 来说太晚，因此 %4 也要做一次</translation>
    </message>
    <message>
        <source>%1 The new ones count for reliability once they are drawn in the diagram.</source>
        <translation>%1 新部件画入框图后才计入可靠度。</translation>
    </message>
    <message>
        <source>New units share the common causes of the blocks that they replace. A subsystem&apos;s own reliability leaves those out; the system&apos;s counts them.</source>
        <translation>新单元继承其所替换方框的共因。子系统自身的可靠度不计共因，系统的可靠度则计入。</translation>
    </message>
    <message>
        <source>Each failure is taken to have been mended with a new part. The estimates do not hold for parts that were only patched up</source>
        <translation>假定每次故障后都换上了新件。对于仅作修补的部件，这些估计不适用</translation>
    </message>
    <message>
        <source>These are for designs, and are left out: %1.</source>
        <translation>以下情景仅用于设计，已略去：%1。</translation>
    </message>
    <message>
        <source>Availability takes %1 of usage for %2 of running.</source>
        <translation>计算可用度时，%1 的使用量折合为 %2 的运行时间。</translation>
    </message>
    <message>
        <source>Standby groups</source>
        <translation>备用组</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待单元</translation>
    </message>
    <message>
        <source>No: it does not age while it waits</source>
        <translation>否：等待时不老化</translation>
    </message>
    <message>
        <source>These lives are made up for want of data: %1.</source>
        <translation>以下寿命因缺少数据而为假定值：%1。</translation>
    </message>
    <message>
        <source>the catalogue lacks the present life law of %1, so the design would replace it</source>
        <translation>选型目录中没有 %1 现有的寿命分布，采用设计后它将被替换</translation>
    </message>
    <message>
        <source>the design is for new units, so it would set the age of %1 to 0</source>
        <translation>设计针对的是新单元，采用后 %1 的役龄将归零</translation>
    </message>
    <message>
        <source>Without the common causes, which have rows of their own.</source>
        <translation>不含共因，共因另列一行。</translation>
    </message>
    <message>
        <source>By itself</source>
        <translation>自身</translation>
    </message>
    <message>
        <source>This cell takes no value in this row.</source>
        <translation>此行的这个单元格不能填值。</translation>
    </message>
    <message>
        <source>These units fail more often as they run on. If they are only patched up, trust the tab Trend: this one takes each repair for a new part</source>
        <translation>这些设备的故障随使用而增多。如果只是修补，请以“趋势”选项卡为准：本页把每次修理都视为换新</translation>
    </message>
    <message>
        <source>&amp;Use it all the same</source>
        <translation>仍然采用(&amp;U)</translation>
    </message>
    <message>
        <source>From this job until the part&apos;s next replacement.</source>
        <translation>从这项作业到该部件下一次更换为止。</translation>
    </message>
    <message>
        <source>the order &quot;%1&quot; of %2 has changed or gone, so its correction does not count</source>
        <translation>%2 的工单“%1”已变更或已不存在，因此其更正不再生效</translation>
    </message>
    <message>
        <source>it is not in the fleet list, so its orders cannot be corrected</source>
        <translation>它不在车队清单中，因此无法更正其工单</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be any of these orders: %2</source>
        <translation>“%1”可能是以下任一工单：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs an equals sign, and then how it is to be read</source>
        <translation>“%1”需要一个等号，其后写明应如何解读</translation>
    </message>
    <message>
        <source>%1 (corrected)</source>
        <translation>%1（已更正）</translation>
    </message>
    <message>
        <source>Correct an order</source>
        <translation>更正工单</translation>
    </message>
    <message>
        <source>See what changes…</source>
        <translation>查看变化…</translation>
    </message>
    <message>
        <source>As exported</source>
        <translation>按导出内容</translation>
    </message>
    <message>
        <source>A part that is ticked was renewed. With no tick, it is other work.</source>
        <translation>勾选的部件表示已更换。全不勾选则为其他作业。</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>更正…</translation>
    </message>
    <message>
        <source>Say what the chosen order was, if it has been read wrongly</source>
        <translation>如所选工单被读错，请说明其实际内容</translation>
    </message>
    <message>
        <source>%1: age from %2 to %3</source>
        <translation>%1：役龄从 %2 变为 %3</translation>
    </message>
    <message>
        <source>the order &quot;%1&quot; of %2 is corrected</source>
        <translation>%2 的工单“%1”已更正</translation>
    </message>
    <message>
        <source>the order &quot;%1&quot; of %2 is read as it was exported</source>
        <translation>%2 的工单“%1”按导出时的内容读取</translation>
    </message>
    <message>
        <source>no failure is left, so its life is made up</source>
        <translation>已没有故障记录，因此其寿命为假定值</translation>
    </message>
    <message>
        <source>orders corrected: %1</source>
        <translation>已更正的工单：%1</translation>
    </message>
    <message>
        <source>There is no order &quot;%1&quot;; give its number, or UNIT@YYYY-MM-DD</source>
        <translation>没有工单“%1”；请给出工单号，或 车号@YYYY-MM-DD</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of these: %2</source>
        <translation>“%1”不是以下任何一项：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; contradicts itself</source>
        <translation>“%1”自相矛盾</translation>
    </message>
    <message>
        <source>Only the depot&apos;s timetable can be issued</source>
        <translation>只有车间排程表可以下达</translation>
    </message>
    <message>
        <source>No table has a meter reading, so lives are counted in days until one has</source>
        <translation>各表均无里程读数，因此在有读数之前寿命按天计</translation>
    </message>
    <message>
        <source>its visit of %1 was missed, and this is planned again: %2</source>
        <translation>%1 的入段未执行，以下工作已重新安排：%2</translation>
    </message>
    <message>
        <source>issued visits that were done, and are closed: %1 of %2</source>
        <translation>已下达且已完成并关闭的入段：%1／%2</translation>
    </message>
    <message>
        <source>open: %1</source>
        <translation>未完成：%1</translation>
    </message>
    <message>
        <source>older than what is known, and passed over: %1</source>
        <translation>比已有记录更旧而被略过：%1</translation>
    </message>
    <message>
        <source>it has no open work &quot;%1&quot;</source>
        <translation>没有待办工作“%1”</translation>
    </message>
    <message>
        <source>%1 is on record as done on %2; if it was not, correct that order on the History tab</source>
        <translation>记录显示 %1 已于 %2 完成；如有误，请在“历史记录”页更正该工单</translation>
    </message>
    <message>
        <source>its orders and readings that lie far beyond all others, which end on %1, do not count (%2); check their dates</source>
        <translation>其他记录止于 %1，远晚于此的工单和读数不予计入（%2）；请核对其日期</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>it is not UTF-8, and its encoding cannot be told; choose one, or save it as UTF-8</source>
        <translation>文件不是 UTF-8，且无法判断其编码；请选择编码，或另存为 UTF-8</translation>
    </message>
    <message>
        <source>%1 Still open: %2.</source>
        <translation>%1 尚未完成：%2。</translation>
    </message>
    <message>
        <source>it cannot be locked: %1</source>
        <translation>无法锁定：%1</translation>
    </message>
    <message>
        <source>it names no unit, so it is not planned</source>
        <translation>未指定车辆，因此不予安排</translation>
    </message>
    <message>
        <source>Open work</source>
        <translation>待办工作</translation>
    </message>
    <message>
        <source>A work order with this number closes it.</source>
        <translation>具有此编号的工单会将其关闭。</translation>
    </message>
    <message>
        <source>What the job sheet says is to be done.</source>
        <translation>作业单上写明的工作内容。</translation>
    </message>
    <message>
        <source>Each of these needs it once.</source>
        <translation>这些车辆各需执行一次。</translation>
    </message>
    <message>
        <source>Parts and labour, for one unit.</source>
        <translation>每辆车的零件和人工费用。</translation>
    </message>
    <message>
        <source>How long it holds a bay.</source>
        <translation>占用台位的时长。</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>不早于</translation>
    </message>
    <message>
        <source>The first day on which it can be done.</source>
        <translation>可以执行的第一天。</translation>
    </message>
    <message>
        <source>Without a day, it goes with the unit&apos;s next visit, within four weeks.</source>
        <translation>未填日期时，随该车四周内的下一次入段执行。</translation>
    </message>
    <message>
        <source>The unit may not run until it is done.</source>
        <translation>完成之前该车不得运行。</translation>
    </message>
    <message>
        <source>How many were counted. What has been fitted or delivered since is allowed for.</source>
        <translation>盘点数量。此后装用或到货的数量会自动计入。</translation>
    </message>
    <message>
        <source>Counted on</source>
        <translation>盘点日期</translation>
    </message>
    <message>
        <source>The morning of the count.</source>
        <translation>以盘点当天早晨为准。</translation>
    </message>
    <message>
        <source>Nothing is planned before this day.</source>
        <translation>此日之前不安排任何工作。</translation>
    </message>
    <message>
        <source>That day</source>
        <translation>当天</translation>
    </message>
    <message>
        <source>The end of that week</source>
        <translation>当周末</translation>
    </message>
    <message>
        <source>The end of that month</source>
        <translation>当月末</translation>
    </message>
    <message>
        <source>Or after months</source>
        <translation>或间隔月数</translation>
    </message>
    <message>
        <source>Calendar months, if they run out first. Done on 10 March, twelve run out on 9 March.</source>
        <translation>日历月，以先到期者为准。3 月 10 日完成，则十二个月于 3 月 9 日届满。</translation>
    </message>
    <message>
        <source>In time until</source>
        <translation>有效至</translation>
    </message>
    <message>
        <source>How long it is in time once its days or months have run out.</source>
        <translation>天数或月数届满后，到何时仍算按时。</translation>
    </message>
    <message>
        <source>Keeps its date within</source>
        <translation>保留原到期日的提前量</translation>
    </message>
    <message>
        <source>If it is done no more than this early, the next interval follows on from the one that runs out.</source>
        <translation>提前不超过此天数完成时，下一周期紧接即将届满的周期。</translation>
    </message>
    <message>
        <source>It is planned no longer than this before it is due.</source>
        <translation>安排的日期最多比到期日早这么多天。</translation>
    </message>
    <message>
        <source>It falls due at each multiple of its interval, however early the last one was done. This does not apply to a statutory task.</source>
        <translation>无论上次多早完成，都在周期的每个整数倍处到期。法定任务不适用。</translation>
    </message>
    <message>
        <source>nothing says when %1 was last done, so it is planned in the first two weeks; give its date for: %2</source>
        <translation>不知道 %1 上次何时完成，因此安排在头两周；请为以下车辆填写日期：%2</translation>
    </message>
    <message>
        <source>it may not run from %1 until its visit on %2</source>
        <translation>自 %1 起至 %2 入段前不得运行</translation>
    </message>
    <message>
        <source>it may not run from %1 on</source>
        <translation>自 %1 起不得运行</translation>
    </message>
    <message>
        <source>These have been silent for far longer than is their habit, and are taken to have left; a reading or a fleet list brings them back: %1</source>
        <translation>以下车辆没有记录的时间远超平常，视为已退出车队；新的读数或车队清单可将其恢复：%1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>未执行</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>待执行</translation>
    </message>
    <message>
        <source>Issued visits</source>
        <translation>已下达的入段</translation>
    </message>
    <message>
        <source>Moved to</source>
        <translation>改至</translation>
    </message>
    <message>
        <source>%1: when was it last done?</source>
        <translation>%1：上次何时完成？</translation>
    </message>
    <message>
        <source>Missed or not confirmed</source>
        <translation>未执行或未确认</translation>
    </message>
    <message>
        <source>This supposes that the visits since %1 were made as planned.</source>
        <translation>此处假定 %1 以来的入段均已按计划执行。</translation>
    </message>
    <message>
        <source>Regular stop</source>
        <translation>定期停修</translation>
    </message>
    <message>
        <source>Nothing has been heard of it since %1, so it is taken to have left.</source>
        <translation>自 %1 起没有任何记录，视为已退出车队。</translation>
    </message>
    <message>
        <source>Open work %1</source>
        <translation>待办工作 %1</translation>
    </message>
    <message>
        <source>it has %1 tasks and pieces of open work, and the limit is %2</source>
        <translation>共有 %1 项任务和待办工作，上限为 %2</translation>
    </message>
    <message>
        <source>Add a row for each one-off job or campaign. The open orders of your exports need none: they are planned by themselves, and listed under Today.</source>
        <translation>为每项一次性工作或专项行动添加一行。导出文件中的未完成工单无需添加：它们会自动安排，并列在“今日”中。</translation>
    </message>
    <message>
        <source>Move on to today</source>
        <translation>推进到今天</translation>
    </message>
    <message>
        <source>Stands still</source>
        <translation>停驶</translation>
    </message>
    <message>
        <source>Issue the timetable</source>
        <translation>下达排程表</translation>
    </message>
    <message>
        <source>These visits are now issued, and stay on their days.</source>
        <translation>这些入段现已下达，日期保持不动。</translation>
    </message>
    <message>
        <source>every %1 months</source>
        <translation>每 %1 个月</translation>
    </message>
    <message>
        <source>every %1 on the second meter</source>
        <translation>第二计量表每 %1</translation>
    </message>
    <message>
        <source>New orders that name no part and no task</source>
        <translation>未提及任何零件或任务的新工单</translation>
    </message>
    <message>
        <source>was &quot;%1&quot; of %2 the %3? That stays owed until you correct the order</source>
        <translation>%2 的“%1”是否就是%3？在您更正该工单之前，它仍未完成</translation>
    </message>
    <message>
        <source>Interval in words</source>
        <translation>文字表示的周期</translation>
    </message>
    <message>
        <source>Marked as a difference</source>
        <translation>标记为增量</translation>
    </message>
    <message>
        <source>unit %1 has differences with no reading before them, so they count from 0</source>
        <translation>车辆 %1 的增量之前没有读数，因此从 0 起算</translation>
    </message>
    <message>
        <source>these sheets were read as one table, with their rows numbered on: %1</source>
        <translation>以下工作表已作为一个表读取，行号连续编排：%1</translation>
    </message>
    <message>
        <source>%1 expires on</source>
        <translation>%1 到期日</translation>
    </message>
    <message>
        <source>Reference date</source>
        <translation>参考日期</translation>
    </message>
    <message>
        <source>Parent order</source>
        <translation>父工单</translation>
    </message>
    <message>
        <source>Marked as a step</source>
        <translation>标记为工序</translation>
    </message>
    <message>
        <source>say which of these mean that the work was done, and which do not: %1</source>
        <translation>请指明其中哪些表示工作已完成，哪些不是：%1</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>车牌号</translation>
    </message>
    <message>
        <source>Exports may name the unit by this.</source>
        <translation>导出文件也可用它来指称该车。</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>用词</translation>
    </message>
    <message>
        <source>A word or an abbreviation of your own.</source>
        <translation>您自己的用词或缩写。</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>The usual words for it, such as &quot;replaced&quot; or &quot;water pump&quot;.</source>
        <translation>通常的说法，例如“更换”或“水泵”。</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>自定义用词</translation>
    </message>
    <message>
        <source>What words in your work orders mean.</source>
        <translation>您的工单中各用词的含义。</translation>
    </message>
    <message>
        <source>named</source>
        <translation>提及</translation>
    </message>
    <message>
        <source>renewed</source>
        <translation>已更换</translation>
    </message>
    <message>
        <source>repaired</source>
        <translation>已修理</translation>
    </message>
    <message>
        <source>checked</source>
        <translation>已检查</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>故障或未通过</translation>
    </message>
    <message>
        <source>advised</source>
        <translation>建议</translation>
    </message>
    <message>
        <source>not done</source>
        <translation>未执行</translation>
    </message>
    <message>
        <source>prepared for</source>
        <translation>已作准备</translation>
    </message>
    <message>
        <source>only mentioned</source>
        <translation>仅顺带提及</translation>
    </message>
    <message>
        <source>%1 (&quot;%2&quot;)</source>
        <translation>%1（“%2”）</translation>
    </message>
    <message>
        <source>Spent</source>
        <translation>已花费</translation>
    </message>
    <message>
        <source>By these words</source>
        <translation>依据的用词</translation>
    </message>
    <message>
        <source>Check what each is taken for. Choose rows and press P for a part, T for a task, I to ignore, L for later, or M to merge them into the first.</source>
        <translation>请核对每一行的归类。选中若干行后，按 P 设为零件，T 设为任务，I 忽略，L 稍后决定，M 合并到第一行。</translation>
    </message>
    <message>
        <source>Other work (%1)</source>
        <translation>其他工作（%1）</translation>
    </message>
    <message>
        <source>Statuses for done</source>
        <translation>表示已完成的状态</translation>
    </message>
    <message>
        <source>Statuses for not done</source>
        <translation>表示未完成的状态</translation>
    </message>
    <message>
        <source>Against %1: %2.</source>
        <translation>对比“%1”：%2。</translation>
    </message>
    <message>
        <source>Crew hours a day</source>
        <translation>每日班组工时</translation>
    </message>
    <message>
        <source>People&apos;s hours on a working day, for all work: six mechanics on eight hours give 48. The plan leaves room for breakdowns, other work and absence.</source>
        <translation>一个工作日内用于全部工作的人工时：六名技工各八小时即为 48。计划会为故障、其他工作和缺勤留出余量。</translation>
    </message>
    <message>
        <source>Most planned labour</source>
        <translation>计划工时上限</translation>
    </message>
    <message>
        <source>A limit on the people&apos;s hours a day that planned work may take.</source>
        <translation>计划工作每天最多可占用的人工时。</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>按时率</translation>
    </message>
    <message>
        <source>The chance that a task is done in time, although mileage varies and visits slip. With 0 the plan allows for no chance at all.</source>
        <translation>在里程波动、入段顺延的情况下任务仍按时完成的概率。为 0 时计划不考虑任何偶然因素。</translation>
    </message>
    <message>
        <source>Cost of a night</source>
        <translation>过夜费用</translation>
    </message>
    <message>
        <source>What it costs to have a unit in on a working day when it was in on the one before.</source>
        <translation>车辆在前一个工作日已在段、当天仍在段的费用。</translation>
    </message>
    <message>
        <source>The margins for %1 on time cost about %2 over the plan.</source>
        <translation>为达到 %1 按时率所留的余量在计划期内约花费 %2。</translation>
    </message>
    <message>
        <source>%1 Give the crew&apos;s hours, and room is kept for breakdowns too.</source>
        <translation>%1填入班组工时后，还会为故障留出余量。</translation>
    </message>
    <message>
        <source>%1 Of the crew&apos;s %2 a day, %3 are kept free for breakdowns, other work and absence.</source>
        <translation>%1班组每天 %2 中有 %3 留给故障、其他工作和缺勤。</translation>
    </message>
    <message>
        <source>The plan allows for no chance: usage is even, and no visit slips.</source>
        <translation>计划不考虑偶然因素：使用量均匀，入段不会顺延。</translation>
    </message>
    <message>
        <source>%1 of visits are taken to slip by a day (issued visits on record: %2), and %3 of the crew to be away. Breakdowns take %4 of a working day, and other work %5.</source>
        <translation>假定 %1 的入段会顺延一天（已记录的下达入段：%2），班组缺勤 %3。每个工作日故障占用 %4，其他工作占用 %5。</translation>
    </message>
    <message>
        <source>In tolerance</source>
        <translation>容差内</translation>
    </message>
    <message>
        <source>Little margin</source>
        <translation>余量小</translation>
    </message>
    <message>
        <source>Your practice</source>
        <translation>现行做法</translation>
    </message>
    <message>
        <source>each task when due, and parts changed at the ages that your history shows</source>
        <translation>任务到期才做，零件按历史记录中的使用量更换</translation>
    </message>
    <message>
        <source>each task when due, and parts left to fail</source>
        <translation>任务到期才做，零件用到失效</translation>
    </message>
    <message>
        <source>as last year</source>
        <translation>同去年</translation>
    </message>
    <message>
        <source>against %1 here, without downtime</source>
        <translation>本预算不含停运损失为 %1</translation>
    </message>
    <message>
        <source>no room was found in the week of %1 (%2)</source>
        <translation>%1 所在的一周未找到空位（%2）</translation>
    </message>
    <message>
        <source>No way was found to fit all the work in time, though there may be one. %1</source>
        <translation>未找到让全部工作按时完成的办法，但不排除存在。%1</translation>
    </message>
    <message>
        <source>The work cannot all fit in time. %1: what falls due by %2 takes at least %3, and the depot has %4. %5</source>
        <translation>全部工作不可能都按时完成。%1：%2 之前到期的工作至少需要 %3，而车辆段只有 %4。%5</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>时效</translation>
    </message>
    <message>
        <source>against %1 by your practice</source>
        <translation>按现行做法为 %1</translation>
    </message>
    <message>
        <source>%1 now falls due on %2</source>
        <translation>%1 现在于 %2 到期</translation>
    </message>
    <message>
        <source>that day has no room (%1)</source>
        <translation>当天没有空位（%1）</translation>
    </message>
    <message>
        <source>its work is no longer due</source>
        <translation>其工作已不再到期</translation>
    </message>
    <message>
        <source>it goes with the unit&apos;s other work</source>
        <translation>与该车的其他工作合并</translation>
    </message>
    <message>
        <source>that day costs less</source>
        <translation>那一天费用更低</translation>
    </message>
    <message>
        <source>%1 of unit %2 moves from %3 to %4: %5</source>
        <translation>车辆 %2 的%1从 %3 改到 %4：%5</translation>
    </message>
    <message>
        <source>%1 of unit %2 is taken off %3: %4</source>
        <translation>车辆 %2 在 %3 的%1被取消：%4</translation>
    </message>
    <message>
        <source>Moved visits</source>
        <translation>改期的入段</translation>
    </message>
    <message>
        <source>Was on</source>
        <translation>原定</translation>
    </message>
    <message>
        <source>Saved against your practice</source>
        <translation>比现行做法节省</translation>
    </message>
    <message>
        <source>The margins cost about</source>
        <translation>余量费用约</translation>
    </message>
    <message>
        <source>What the failures to expect will take, beside the planned work.</source>
        <translation>预计故障在计划工作之外所需的工时。</translation>
    </message>
    <message>
        <source>The limits cost</source>
        <translation>限制的代价</translation>
    </message>
    <message>
        <source>Saves up to</source>
        <translation>最多节省</translation>
    </message>
    <message>
        <source>%1 saves up to</source>
        <translation>%1最多节省</translation>
    </message>
    <message>
        <source>These are estimates from the prices that the search has put on each day. A scenario gives the exact figure. A mechanic adds %1 a day.</source>
        <translation>这些是根据搜索为每一天定出的价格所作的估计。用情景可得到准确数字。一名技工每天增加 %1。</translation>
    </message>
    <message>
        <source>Some work is late, and more room would go to that first.</source>
        <translation>有些工作已逾期，增加的能力会先用于这些工作。</translation>
    </message>
    <message>
        <source>Tasks on time</source>
        <translation>任务按时率</translation>
    </message>
    <message>
        <source>Days with a lapsed test</source>
        <translation>法定检验过期天数</translation>
    </message>
    <message>
        <source>The days are lived with varied usage, unplanned work, absence and units that stay away. A visit that slips waits for the next day, and nothing is planned again.</source>
        <translation>逐日模拟使用量波动、计划外工作、缺勤和车辆未到。顺延的入段等到下一天，期间不重新排程。</translation>
    </message>
    <message>
        <source>%1 A night in the shop costs %2.</source>
        <translation>%1在段过夜一次的费用为 %2。</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>逾期</translation>
    </message>
    <message>
        <source>For tasks that are late or in their tolerance: more than that saves. No cash.</source>
        <translation>针对逾期或处于容差内的任务：高于因此省下的费用。非现金。</translation>
    </message>
    <message>
        <source>Against %1, with the same margins and always room.</source>
        <translation>对比“%1”，余量相同且总有空位。</translation>
    </message>
    <message>
        <source>Against %1.</source>
        <translation>对比“%1”。</translation>
    </message>
    <message>
        <source>no timetable within the limits and the margins has a lower total</source>
        <translation>在限制和余量之内没有总费用更低的排程表</translation>
    </message>
    <message>
        <source>last day</source>
        <translation>最后一天</translation>
    </message>
    <message>
        <source>%1 d to spare</source>
        <translation>余 %1 天</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Compared with %1.</source>
        <translation>对比“%1”。</translation>
    </message>
    <message>
        <source>%1 is before the plan&apos;s first day, %2</source>
        <translation>%1 早于计划起始日 %2</translation>
    </message>
    <message>
        <source>The hours must be more than 0, and at most %1</source>
        <translation>工时必须大于 0，且不超过 %1</translation>
    </message>
    <message>
        <source>%1 is more than a year ahead</source>
        <translation>%1 在一年之后</translation>
    </message>
    <message>
        <source>%1 is before %2</source>
        <translation>%1 早于 %2</translation>
    </message>
    <message>
        <source>Name one unit, by its number or its registration</source>
        <translation>请用车号或牌照号指明一辆车</translation>
    </message>
    <message>
        <source>Unit %1 is out of service</source>
        <translation>车辆 %1 已停运</translation>
    </message>
    <message>
        <source>Unit %1 has no visit within a week from %2</source>
        <translation>车辆 %1 自 %2 起一周内没有入段</translation>
    </message>
    <message>
        <source>Say what is to be done</source>
        <translation>请说明要做什么</translation>
    </message>
    <message>
        <source>Name units that have an issued visit which is past and not confirmed</source>
        <translation>请指明有已下达、已过期且未确认入段的车辆</translation>
    </message>
    <message>
        <source>Recorded as done: %1.</source>
        <translation>已登记为完成：%1。</translation>
    </message>
    <message>
        <source>Unit %1 does not come in from %2 to %3, and still owes its work.</source>
        <translation>车辆 %1 在 %2 至 %3 不入段，其工作仍为待办。</translation>
    </message>
    <message>
        <source>The visit of unit %1 on %2 takes %3 more.</source>
        <translation>车辆 %1 在 %2 的入段延长 %3。</translation>
    </message>
    <message>
        <source>Unit %1 has other days out of service ahead; change those in the fleet list</source>
        <translation>车辆 %1 之后还有其他停运日；请在车队清单中修改</translation>
    </message>
    <message>
        <source>Unit %1 stands outside the bays, and its visit is finished on %2.</source>
        <translation>车辆 %1 停在台位之外，其入段于 %2 完成。</translation>
    </message>
    <message>
        <source>Name one of the depot&apos;s people</source>
        <translation>请指明本段的一名人员</translation>
    </message>
    <message>
        <source>%1 is away from %2 to %3.</source>
        <translation>%1 在 %2 至 %3 缺勤。</translation>
    </message>
    <message>
        <source>The timetable has no people and no crew&apos;s hours, so an absence changes nothing; give either first</source>
        <translation>排程表既无人员也无班组工时，缺勤不会带来变化；请先填写其中一项</translation>
    </message>
    <message>
        <source>The crew has %1 a day less from %2 to %3.</source>
        <translation>%2 至 %3，班组每天少 %1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as %2</source>
        <translation>“%1”不是 %2 这样的时刻</translation>
    </message>
    <message>
        <source>Unit %1 is off the road, and takes a bay for %2 on %3.</source>
        <translation>车辆 %1 停驶，于 %3 占用台位 %2。</translation>
    </message>
    <message>
        <source>Name the units, a type, or a range such as 101-112</source>
        <translation>请指明车辆、车型或 101-112 这样的范围</translation>
    </message>
    <message>
        <source>Open work %1, of %2 each, is raised for %3.</source>
        <translation>已为 %3 建立待办工作 %1，每辆 %2。</translation>
    </message>
    <message>
        <source>Done as issued</source>
        <translation>按下达完成</translation>
    </message>
    <message>
        <source>Did not come</source>
        <translation>未到段</translation>
    </message>
    <message>
        <source>Overruns</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Waits for parts</source>
        <translation>等待零件</translation>
    </message>
    <message>
        <source>Someone is off</source>
        <translation>有人缺勤</translation>
    </message>
    <message>
        <source>Breakdown</source>
        <translation>抛锚</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>Campaign</source>
        <translation>专项行动</translation>
    </message>
    <message>
        <source>What this changes</source>
        <translation>带来的变化</translation>
    </message>
    <message>
        <source>Visits that move</source>
        <translation>改期的入段</translation>
    </message>
    <message>
        <source>Extra cost</source>
        <translation>额外费用</translation>
    </message>
    <message>
        <source>Unit %1 has less than its margin left: it is due on %2</source>
        <translation>车辆 %1 的余量不足：于 %2 到期</translation>
    </message>
    <message>
        <source>New risks</source>
        <translation>新的风险</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Shift begins</source>
        <translation>上班</translation>
    </message>
    <message>
        <source>Shift ends</source>
        <translation>下班</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>工作日</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>Away from</source>
        <translation>缺勤开始</translation>
    </message>
    <message>
        <source>Away until</source>
        <translation>缺勤至</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>A row for each person, with the shift, the days of the week, skills and days away.</source>
        <translation>每人一行，含班次、工作日、技能和缺勤日。</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>外协单位</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not two times, such as %2</source>
        <translation>“%1”不是 %2 这样的两个时刻</translation>
    </message>
    <message>
        <source>Away</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>It is printed for the workshop, and nowhere else.</source>
        <translation>只印在车间用的文档上。</translation>
    </message>
    <message>
        <source>When it begins and ends, as in: 06:00-14:00.</source>
        <translation>起止时刻，例如：06:00-14:00。</translation>
    </message>
    <message>
        <source>The days of the week at work, as in: Mon-Thu, Sat.</source>
        <translation>每周的工作日，例如：周一至周四、周六。</translation>
    </message>
    <message>
        <source>every working day</source>
        <translation>每个工作日</translation>
    </message>
    <message>
        <source>What only some people may do, such as: high voltage, welding.</source>
        <translation>只有部分人员可做的工作，例如：高压、焊接。</translation>
    </message>
    <message>
        <source>Leave and sickness, with semicolons between them. Write a range as first - last.</source>
        <translation>休假和病假，用分号隔开。时间段写作“首日 - 末日”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would be a shift of %2; write the afternoon as in 16:00</source>
        <translation>“%1”将是 %2 的班次；下午请写成 16:00 的形式</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not days of the week, such as Mon-Fri</source>
        <translation>“%1”不是“周一至周五”这样的星期</translation>
    </message>
    <message>
        <source>On the road</source>
        <translation>在线时段</translation>
    </message>
    <message>
        <source>The hours in which its units must be out, as in: 07:00-09:00, 16:00-18:00. A visit that is too long to fit between them takes the unit off the road.</source>
        <translation>该车型必须在线运营的时段，例如：07:00-09:00, 16:00-18:00。排不进其间的长时间入段会使车辆停运。</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>Only people with this skill may do it.</source>
        <translation>只有具备此技能的人员可以执行。</translation>
    </message>
    <message>
        <source>anyone</source>
        <translation>任何人</translation>
    </message>
    <message>
        <source>By a supplier</source>
        <translation>外协</translation>
    </message>
    <message>
        <source>It takes the unit for its hours, but no bay and none of your people.</source>
        <translation>按其工时占用车辆，但不占台位和您的人员。</translation>
    </message>
    <message>
        <source>It is printed on the job sheet.</source>
        <translation>印在作业单上。</translation>
    </message>
    <message>
        <source>It begins at this time, or as soon after it as it can.</source>
        <translation>在此时刻开始，或在其后尽早开始。</translation>
    </message>
    <message>
        <source>any time</source>
        <translation>任意时刻</translation>
    </message>
    <message>
        <source>It stands in this bay, if that is open.</source>
        <translation>若该台位开放，则使用该台位。</translation>
    </message>
    <message>
        <source>any bay</source>
        <translation>任意台位</translation>
    </message>
    <message>
        <source>Who does it, as far as shift and skills allow.</source>
        <translation>由谁执行，以班次和技能允许为限。</translation>
    </message>
    <message>
        <source>In and out</source>
        <translation>进出段</translation>
    </message>
    <message>
        <source>At a supplier&apos;s</source>
        <translation>在外协单位</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>By hour and person</source>
        <translation>按小时和人员</translation>
    </message>
    <message>
        <source>No time was found for unit %1 on %2, with a bay and the right people free</source>
        <translation>%2 未能为车辆 %1 找到台位和合适人员都空闲的时间</translation>
    </message>
    <message>
        <source>The visit of unit %1 on %2 runs on into the next working day</source>
        <translation>车辆 %1 在 %2 的入段延续到下一个工作日</translation>
    </message>
    <message>
        <source>Open work: %1, or %2 crew-weeks</source>
        <translation>待办工作：%1，合 %2 个班组周</translation>
    </message>
    <message>
        <source>the unit cannot come in then</source>
        <translation>车辆届时无法入段</translation>
    </message>
    <message>
        <source>that day has no time with a bay and the right people free</source>
        <translation>当天没有台位和合适人员都空闲的时间</translation>
    </message>
    <message>
        <source>The issued weeks</source>
        <translation>已下达的各周</translation>
    </message>
    <message>
        <source>Nothing is due, but changing the parts now costs less than their failures would</source>
        <translation>没有到期事项，但现在更换零件比其故障更省钱</translation>
    </message>
    <message>
        <source>%1 was due on %2</source>
        <translation>%1 已于 %2 到期</translation>
    </message>
    <message>
        <source>%1 is due on %2; days in hand: %3, of which the margin takes %4</source>
        <translation>%1 于 %2 到期；提前 %3 天，其中余量占 %4 天</translation>
    </message>
    <message>
        <source>on %1 the unit cannot come in</source>
        <translation>%1 车辆无法入段</translation>
    </message>
    <message>
        <source>%1 would be too late</source>
        <translation>%1 则太晚</translation>
    </message>
    <message>
        <source>%1 has no room (%2)</source>
        <translation>%1 没有空位（%2）</translation>
    </message>
    <message>
        <source>%1 would eat into the margin</source>
        <translation>%1 会占用余量</translation>
    </message>
    <message>
        <source>%1 would bring its later visits forward too</source>
        <translation>%1 会使之后的入段也提前</translation>
    </message>
    <message>
        <source>%1 would cost %2 more</source>
        <translation>%1 要多花 %2</translation>
    </message>
    <message>
        <source>%1 would cost %2 less</source>
        <translation>%1 可少花 %2</translation>
    </message>
    <message>
        <source>%1 would cost the same</source>
        <translation>%1 费用相同</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>已下达</translation>
    </message>
    <message>
        <source>Planned, not issued</source>
        <translation>已计划，未下达</translation>
    </message>
    <message>
        <source>Why this day: %1</source>
        <translation>为何排在这天：%1</translation>
    </message>
    <message>
        <source>On their day</source>
        <translation>按日开工</translation>
    </message>
    <message>
        <source>Add a person</source>
        <translation>添加人员</translation>
    </message>
    <message>
        <source>Add a row for each mechanic, or paste rows of name, shift, days, skills and days away. Each job then gets a person, and a bay is open while someone is there.</source>
        <translation>为每名技工添加一行，或粘贴含姓名、班次、工作日、技能和缺勤日的行。此后每项作业都会分配到人，有人在岗时台位即开放。</translation>
    </message>
    <message>
        <source>Look at this first: a statutory visit moves, or something no longer fits. Then accept it again.</source>
        <translation>请先查看：有法定入段改期，或有事项排不下。然后再次接受。</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Previous day</source>
        <translation>前一天</translation>
    </message>
    <message>
        <source>Next day</source>
        <translation>后一天</translation>
    </message>
    <message>
        <source>Release the hour</source>
        <translation>解除时刻</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>By bay</source>
        <translation>按台位</translation>
    </message>
    <message>
        <source>By person</source>
        <translation>按人员</translation>
    </message>
    <message>
        <source>Let the selected visit have any time, bay and person again</source>
        <translation>不再限定所选入段的时刻、台位和人员</translation>
    </message>
    <message>
        <source>▲ does not fit its day   ▣ pinned to its hour</source>
        <translation>▲ 当天排不下   ▣ 时刻已锁定</translation>
    </message>
    <message>
        <source>Visit done</source>
        <translation>入段完成</translation>
    </message>
    <message>
        <source>Part failed</source>
        <translation>零件故障</translation>
    </message>
    <message>
        <source>What has happened</source>
        <translation>发生了什么</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>接受</translation>
    </message>
    <message>
        <source>What is wrong; it may name the unit</source>
        <translation>问题描述；可包含车号</translation>
    </message>
    <message>
        <source>that day only</source>
        <translation>仅当天</translation>
    </message>
    <message>
        <source>Further hours</source>
        <translation>追加工时</translation>
    </message>
    <message>
        <source>The parts come on</source>
        <translation>零件到货日</translation>
    </message>
    <message>
        <source>the next working day</source>
        <translation>下一个工作日</translation>
    </message>
    <message>
        <source>Comes in at</source>
        <translation>入段时刻</translation>
    </message>
    <message>
        <source>the day&apos;s start</source>
        <translation>当天开工时</translation>
    </message>
    <message>
        <source>Numbers, a type, or a range such as 101-112</source>
        <translation>车号、车型或 101-112 这样的范围</translation>
    </message>
    <message>
        <source>Hours each</source>
        <translation>每辆工时</translation>
    </message>
    <message>
        <source>with the next visit, within four weeks</source>
        <translation>随下次入段，四周之内</translation>
    </message>
    <message>
        <source>No visit is planned for the next week</source>
        <translation>未来一周没有计划入段</translation>
    </message>
    <message>
        <source>This needs a timetable that is up to date. Run it, or wait until it has been planned.</source>
        <translation>这需要最新的排程表。请运行，或等待排程完成。</translation>
    </message>
    <message>
        <source>Every unit runs on to %1, which becomes the plan&apos;s first day.</source>
        <translation>所有车辆推算到 %1，该日成为计划起始日。</translation>
    </message>
    <message>
        <source>Where and when</source>
        <translation>地点和时间</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Each day by the hour</source>
        <translation>每天的小时安排</translation>
    </message>
    <message>
        <source>A list for each person</source>
        <translation>每人的清单</translation>
    </message>
    <message>
        <source>Only the changed sheets</source>
        <translation>仅变动的作业单</translation>
    </message>
    <message>
        <source>New or changed sheets: %1</source>
        <translation>新增或变动的作业单：%1</translation>
    </message>
    <message>
        <source>Drag a visit to another hour, bay or person.</source>
        <translation>把入段拖到其他时刻、台位或人员。</translation>
    </message>
    <message>
        <source>Price new</source>
        <translation>新车价格</translation>
    </message>
    <message>
        <source>What a new one like it costs.</source>
        <translation>同类新车的价格。</translation>
    </message>
    <message>
        <source>as its type</source>
        <translation>同其车型</translation>
    </message>
    <message>
        <source>Resale value</source>
        <translation>转售价值</translation>
    </message>
    <message>
        <source>What it would sell for today.</source>
        <translation>今天出售可得的金额。</translation>
    </message>
    <message>
        <source>Guessed figures</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>Some figures were filled in for want of data. Type over them, or accept them all.</source>
        <translation>部分数值因缺少数据而代填。请改写，或全部接受。</translation>
    </message>
    <message>
        <source>Capital budget</source>
        <translation>购置预算</translation>
    </message>
    <message>
        <source>What may be spent on new units in a year, after selling the old.</source>
        <translation>扣除旧车售价后，每年可用于购置新车的金额。</translation>
    </message>
    <message>
        <source>Keep lowest</source>
        <translation>使之最低</translation>
    </message>
    <message>
        <source>19 times in 20</source>
        <translation>二十次中有十九次</translation>
    </message>
    <message>
        <source>The last twelve months</source>
        <translation>最近十二个月</translation>
    </message>
    <message>
        <source>The last three months</source>
        <translation>最近三个月</translation>
    </message>
    <message>
        <source>The last five years</source>
        <translation>最近五年</translation>
    </message>
    <message>
        <source>The spares most needed</source>
        <translation>需求最多的备件</translation>
    </message>
    <message>
        <source>Everything fits, and no timetable could save more than another %1</source>
        <translation>全部排得下，任何排程最多还能再省 %1</translation>
    </message>
    <message>
        <source>Share on time</source>
        <translation>按时比例</translation>
    </message>
    <message>
        <source>Still overdue</source>
        <translation>仍逾期</translation>
    </message>
    <message>
        <source>Tasks done on time</source>
        <translation>按时完成的任务</translation>
    </message>
    <message>
        <source>%1 of %2; still overdue: %3</source>
        <translation>%2 项中的 %1 项；仍逾期：%3</translation>
    </message>
    <message>
        <source>On time, by month</source>
        <translation>按时情况：按月</translation>
    </message>
    <message>
        <source>On time, by task</source>
        <translation>按时情况：按任务</translation>
    </message>
    <message>
        <source>On time, by type</source>
        <translation>按时情况：按车型</translation>
    </message>
    <message>
        <source>Done before</source>
        <translation>上次完成</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>间隔</translation>
    </message>
    <message>
        <source>Run since</source>
        <translation>其间运行</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>延误</translation>
    </message>
    <message>
        <source>Run while lapsed</source>
        <translation>过期运行</translation>
    </message>
    <message>
        <source>Issued visits on their day</source>
        <translation>按日完成的已下达入段</translation>
    </message>
    <message>
        <source>Late tasks</source>
        <translation>延误的任务</translation>
    </message>
    <message>
        <source>Statutory record</source>
        <translation>法定检验记录</translation>
    </message>
    <message>
        <source>There is nothing to look back on yet. Take in your work orders first.</source>
        <translation>尚无可回顾的内容。请先纳入工单。</translation>
    </message>
    <message>
        <source>The records run from %1 to %2, and have none of these days.</source>
        <translation>记录从 %1 到 %2，不含所选日期。</translation>
    </message>
    <message>
        <source>Could be chance</source>
        <translation>可能是偶然</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>降低</translation>
    </message>
    <message>
        <source>Higher</source>
        <translation>升高</translation>
    </message>
    <message>
        <source>To say what has changed takes four weeks of orders and readings on either side of the first issued timetable, on %1.</source>
        <translation>要判断有何变化，需要首次下达排程表（%1）前后各四周的工单和读数。</translation>
    </message>
    <message>
        <source>Since the first timetable</source>
        <translation>首份排程表以来</translation>
    </message>
    <message>
        <source>The year before</source>
        <translation>此前一年</translation>
    </message>
    <message>
        <source>Since %1</source>
        <translation>自 %1 起</translation>
    </message>
    <message>
        <source>Failures in %1</source>
        <translation>每 %1 故障数</translation>
    </message>
    <message>
        <source>Since the first timetable, on %1, costs have changed by no more than chance could explain.</source>
        <translation>自首份排程表（%1）以来，费用的变化未超出偶然波动的范围。</translation>
    </message>
    <message>
        <source>Since the first timetable, on %1, between %2 and %3 less was spent than at the rate of the year before. Prices and seasons count in that too.</source>
        <translation>自首份排程表（%1）以来，支出比按此前一年的费率少 %2 至 %3。其中也含价格和季节的影响。</translation>
    </message>
    <message>
        <source>Since the first timetable, on %1, between %2 and %3 more was spent than at the rate of the year before. Prices and seasons count in that too.</source>
        <translation>自首份排程表（%1）以来，支出比按此前一年的费率多 %2 至 %3。其中也含价格和季节的影响。</translation>
    </message>
    <message>
        <source>Keep or replace</source>
        <translation>保留还是更新</translation>
    </message>
    <message>
        <source>Years old</source>
        <translation>车龄（年）</translation>
    </message>
    <message>
        <source>Best kept until</source>
        <translation>最佳更新车龄</translation>
    </message>
    <message>
        <source>The age in years at which its yearly cost is least.</source>
        <translation>年均费用最低时的车龄（年）。</translation>
    </message>
    <message>
        <source>Its upkeep and its loss of value, up to that age.</source>
        <translation>到该车龄为止的维修费和折价。</translation>
    </message>
    <message>
        <source>Replace in</source>
        <translation>更新年份</translation>
    </message>
    <message>
        <source>Capital</source>
        <translation>购置资金</translation>
    </message>
    <message>
        <source>The price of a new one, less what the old one then sells for.</source>
        <translation>新车价格减去届时旧车的售价。</translation>
    </message>
    <message>
        <source>Capital by year</source>
        <translation>各年购置资金</translation>
    </message>
    <message>
        <source>the price of a new one</source>
        <translation>新车价格</translation>
    </message>
    <message>
        <source>the day it entered service</source>
        <translation>投用日期</translation>
    </message>
    <message>
        <source>more years of costs for its type</source>
        <translation>该车型更多年份的费用</translation>
    </message>
    <message>
        <source>Needs %1</source>
        <translation>缺少%1</translation>
    </message>
    <message>
        <source>Keep it: its costs rise too little with age</source>
        <translation>保留：费用随车龄增长很少</translation>
    </message>
    <message>
        <source>Keep it: no rise in cost with age shows beyond chance</source>
        <translation>保留：未见超出偶然的费用随龄增长</translation>
    </message>
    <message>
        <source>Past its best age</source>
        <translation>已过最佳车龄</translation>
    </message>
    <message>
        <source>May be at its best age</source>
        <translation>可能已到最佳车龄</translation>
    </message>
    <message>
        <source>Keep it for now</source>
        <translation>暂时保留</translation>
    </message>
    <message>
        <source>%1 (resale value guessed)</source>
        <translation>%1（转售价值为估计）</translation>
    </message>
    <message>
        <source>Put off for want of capital</source>
        <translation>因资金不足而推迟</translation>
    </message>
    <message>
        <source>Review of %1 to %2</source>
        <translation>%1 至 %2 的回顾</translation>
    </message>
    <message>
        <source>Unplanned work</source>
        <translation>计划外作业</translation>
    </message>
    <message>
        <source>Orders that were planned</source>
        <translation>计划内工单</translation>
    </message>
    <message>
        <source>%1 of the cost</source>
        <translation>占费用的 %1</translation>
    </message>
    <message>
        <source>From %1 to %2, %3 was spent against an issued budget of %4.</source>
        <translation>%1 至 %2 支出 %3，下达的预算为 %4。</translation>
    </message>
    <message>
        <source>Issued budget</source>
        <translation>下达的预算</translation>
    </message>
    <message>
        <source>Spent, by month</source>
        <translation>支出：按月</translation>
    </message>
    <message>
        <source>Spent, by unit</source>
        <translation>支出：按车辆</translation>
    </message>
    <message>
        <source>Spent, by type</source>
        <translation>支出：按车型</translation>
    </message>
    <message>
        <source>The others of its type</source>
        <translation>同车型的其他车辆</translation>
    </message>
    <message>
        <source>The two years before</source>
        <translation>此前两年</translation>
    </message>
    <message>
        <source>Spent, by part and task</source>
        <translation>支出：按零件和任务</translation>
    </message>
    <message>
        <source>Done again within %1</source>
        <translation>%1内返修</translation>
    </message>
    <message>
        <source>Done again</source>
        <translation>返修日</translation>
    </message>
    <message>
        <source>Dearer than chance explains</source>
        <translation>费用高于偶然波动</translation>
    </message>
    <message>
        <source>Unit or part</source>
        <translation>车辆或零件</translation>
    </message>
    <message>
        <source>To expect</source>
        <translation>预期</translation>
    </message>
    <message>
        <source>Going by</source>
        <translation>参照</translation>
    </message>
    <message>
        <source>Save the chart</source>
        <translation>保存图表</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>Copy the chart</source>
        <translation>复制图表</translation>
    </message>
    <message>
        <source>About this visit</source>
        <translation>关于此次入段</translation>
    </message>
    <message>
        <source>Prices of new units</source>
        <translation>新车价格</translation>
    </message>
    <message>
        <source>Some figures were made up for want of data. They are listed in the appendix.</source>
        <translation>部分数值因缺少数据而代填，列在附录中。</translation>
    </message>
    <message>
        <source>Late or still overdue</source>
        <translation>延误或仍逾期</translation>
    </message>
    <message>
        <source>This is drawn from the work orders and the recorded visits. A row with no day that it was due by has no earlier record to count from.</source>
        <translation>依据为工单和已登记的入段。没有到期日的行表示没有更早的记录可供起算。</translation>
    </message>
    <message>
        <source>Appendix</source>
        <translation>附录</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>回顾</translation>
    </message>
    <message>
        <source>For the auditor</source>
        <translation>审核用</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>The bays, the hours and the other settings of this timetable</source>
        <translation>此排程表的台位、工时及其他设置</translation>
    </message>
    <message>
        <source>The selected visit&apos;s hours, people and note, and why it is on its day</source>
        <translation>所选入段的时间、人员和备注，以及为何排在这一天</translation>
    </message>
    <message>
        <source>It fits there. The unit&apos;s later visits have to follow: press Pin, then Optimise the rest</source>
        <translation>此处排得下。该车之后的入段需随之调整：请单击“锁定”，再单击“优化其余部分”</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>假设分析</translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation>整个计划</translation>
    </message>
    <message>
        <source>60 buses of three types, their services, two bays and three mechanics.</source>
        <translation>三种车型共 60 辆公交车及其保养，两个台位，三名技工。</translation>
    </message>
    <message>
        <source>On the same day, but at another hour or with someone else: %1.</source>
        <translation>日期不变，但时间或人员有变：%1。</translation>
    </message>
    <message>
        <source>Newly called in within a week: %1.</source>
        <translation>一周内新安排入段：%1。</translation>
    </message>
    <message>
        <source>every part is only known to have failed before some time, and none to have lasted, so the lives could be as short as any; add survivors or exact failures</source>
        <translation>每个零件都只知道在某时之前已故障，没有一个已知能坚持多久，因此寿命可以任意短；请补充未失效记录或确切的故障时间</translation>
    </message>
    <message>
        <source>The records are not kept with the project: there are %1 different ones, and the limit is %2</source>
        <translation>这些记录不会随项目保存：共有 %1 条不同的记录，上限为 %2</translation>
    </message>
    <message>
        <source>The columns of the fit &quot;%1&quot; do not agree with each other</source>
        <translation>拟合“%1”的各列互不一致</translation>
    </message>
    <message>
        <source>The fit &quot;%1&quot; has no records</source>
        <translation>拟合“%1”没有记录</translation>
    </message>
    <message>
        <source>the sheet has too many cells; save it as CSV</source>
        <translation>工作表的单元格过多；请另存为 CSV</translation>
    </message>
    <message>
        <source>the sheet is damaged; open it in a spreadsheet and save it again</source>
        <translation>工作表已损坏；请用电子表格软件打开后重新保存</translation>
    </message>
    <message>
        <source>Mended while running</source>
        <translation>运行中修复</translation>
    </message>
    <message>
        <source>The rest runs on during the hours of its failure, so they count as downtime only while the system is down. Otherwise the machine stops for the repair.</source>
        <translation>修复期间其余部分继续运行，因此只有系统停机时才计为停机时间。否则整机停下来修理。</translation>
    </message>
    <message>
        <source>Repair times</source>
        <translation>修复时间</translation>
    </message>
    <message>
        <source>How they vary about the hours of its failure.</source>
        <translation>它们围绕故障工时如何变化。</translation>
    </message>
    <message>
        <source>Always the same</source>
        <translation>固定不变</translation>
    </message>
    <message>
        <source>Spread of repairs</source>
        <translation>修复时间的离散度</translation>
    </message>
    <message>
        <source>Their standard deviation over their mean.</source>
        <translation>其标准差与均值之比。</translation>
    </message>
    <message>
        <source>Wait for a spare</source>
        <translation>等待备件</translation>
    </message>
    <message>
        <source>How long after a failure its repair can begin.</source>
        <translation>故障后多久才能开始修复。</translation>
    </message>
    <message>
        <source>Repairers</source>
        <translation>修理人数</translation>
    </message>
    <message>
        <source>How many parts of one unit can be mended at once while it runs. The others wait their turn.</source>
        <translation>一台设备在运行中可同时修复多少个零件。其余的排队等候。</translation>
    </message>
    <message>
        <source>Downtime by part</source>
        <translation>各零件的停机时间</translation>
    </message>
    <message>
        <source>Share of the downtime</source>
        <translation>停机时间占比</translation>
    </message>
    <message>
        <source>Between failures</source>
        <translation>故障间隔</translation>
    </message>
    <message>
        <source>While running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Stops the machine</source>
        <translation>整机停机</translation>
    </message>
    <message>
        <source>Availability, stopped for repairs</source>
        <translation>可用度（停机修复）</translation>
    </message>
    <message>
        <source>Availability, mended while running</source>
        <translation>可用度（运行中修复）</translation>
    </message>
    <message>
        <source>Availability, partly mended while running</source>
        <translation>可用度（部分运行中修复）</translation>
    </message>
    <message>
        <source>In the long run, with each failed part renewed and no planned work.</source>
        <translation>长期值：每个故障零件都换新，且没有计划作业。</translation>
    </message>
    <message>
        <source>The figures are exact.</source>
        <translation>这些数值是精确的。</translation>
    </message>
    <message>
        <source>The parts depend on each other, so the figures are simulated.</source>
        <translation>各零件相互依赖，因此这些数值由仿真得出。</translation>
    </message>
    <message>
        <source>Downtime for each of those</source>
        <translation>每次系统故障的停机时间</translation>
    </message>
    <message>
        <source>In the long run</source>
        <translation>长期值</translation>
    </message>
    <message>
        <source>Spent a year earlier</source>
        <translation>上年同期支出</translation>
    </message>
    <message>
        <source>and %1 of other work</source>
        <translation>另有其他工作 %1</translation>
    </message>
    <message>
        <source>the depot is closed then</source>
        <translation>届时车辆段休息</translation>
    </message>
    <message>
        <source>the unit is not free for another visit then</source>
        <translation>届时该车无法再次入段</translation>
    </message>
    <message>
        <source>Chance of no system failure, with repairs</source>
        <translation>无系统故障的概率（含修复）</translation>
    </message>
    <message>
        <source>Figures, with bounds by likelihood ratio</source>
        <translation>指标（界限按似然比）</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Life at %1</source>
        <translation>可靠度为 %1 时的寿命</translation>
    </message>
    <message>
        <source>Lasts %1 more from %2</source>
        <translation>从 %2 起再坚持 %1</translation>
    </message>
    <message>
        <source>Chance of such a difference</source>
        <translation>出现这种差异的概率</translation>
    </message>
    <message>
        <source>Weibull laws</source>
        <translation>威布尔分布</translation>
    </message>
    <message>
        <source>These records do not tell %1 and %2 apart: chance could explain the difference.</source>
        <translation>这些记录无法区分 %1 和 %2：差异可能出于偶然。</translation>
    </message>
    <message>
        <source>%1 lasts %2 times as long as %3 on average. The two differ by more than chance explains.</source>
        <translation>%1 的平均寿命是 %3 的 %2 倍。两者的差异超出偶然所能解释的范围。</translation>
    </message>
    <message>
        <source>%1 lasts %2 times as long as %3 on average, but more of it fails early. The two differ by more than chance explains.</source>
        <translation>%1 的平均寿命是 %3 的 %2 倍，但早期故障更多。两者的差异超出偶然所能解释的范围。</translation>
    </message>
    <message>
        <source>The project keeps no fit</source>
        <translation>项目中没有保存的拟合</translation>
    </message>
    <message>
        <source>These are mended while the rest runs on, and cost downtime only while the system is down: %1.</source>
        <translation>以下零件在其余部分运行时修复，只有系统停机时才产生停机费用：%1。</translation>
    </message>
    <message>
        <source>The least total if no part waited for another; where they do it is not claimed to be the best</source>
        <translation>若零件无需互相等待则总费用最低；需要等待时不保证最优</translation>
    </message>
    <message>
        <source>Lowest reliability, with no repairs</source>
        <translation>最低可靠度（不含修复）</translation>
    </message>
    <message>
        <source>Upkeep now</source>
        <translation>当前维持费用</translation>
    </message>
    <message>
        <source>In a year, by its type&apos;s trend and its own costs.</source>
        <translation>每年的费用，依据车型趋势和本车费用。</translation>
    </message>
    <message>
        <source>Rises a year by</source>
        <translation>每年增加</translation>
    </message>
    <message>
        <source>Minimal cut sets of up to %1 parts</source>
        <translation>至多 %1 个零件的最小割集</translation>
    </message>
    <message>
        <source>Left alone, the system holds the target of %1 only up to %2. So by %3 its parts fall short of their requirements, unless they are changed in time.</source>
        <translation>若不加维护，系统只能在 %2 之内保持 %1 的目标。因此到 %3 时，除非及时更换，各零件都达不到要求。</translation>
    </message>
    <message>
        <source>Other parts</source>
        <translation>其他零件</translation>
    </message>
    <message>
        <source>No failure takes any time yet. Select a block, and give its work hours.</source>
        <translation>目前故障都不耗时。请选中一个方框并填写其作业工时。</translation>
    </message>
    <message>
        <source>Import the other group&apos;s records too. If one table has both, read its column of suppliers or depots as the component.</source>
        <translation>请再导入另一组的记录。若两组在同一张表中，请把供应商或车辆段一列读作部件。</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Add records…</source>
        <translation>添加记录…</translation>
    </message>
    <message>
        <source>Import more lives into this fit.</source>
        <translation>向此拟合导入更多寿命记录。</translation>
    </message>
    <message>
        <source>Take this fit and its records out of the project. Laws that are in use stay.</source>
        <translation>从项目中移除此拟合及其记录。已在使用的分布保留。</translation>
    </message>
    <message>
        <source>This table has no lives to add</source>
        <translation>此表没有可添加的寿命记录</translation>
    </message>
    <message>
        <source>The records were added.</source>
        <translation>记录已添加。</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>删除 %1</translation>
    </message>
    <message>
        <source>Compared with another group</source>
        <translation>与另一组比较</translation>
    </message>
    <message>
        <source>Chance to last</source>
        <translation>坚持的用量</translation>
    </message>
    <message>
        <source>from the age of</source>
        <translation>起始役龄</translation>
    </message>
    <message>
        <source>Life at a reliability of</source>
        <translation>给定可靠度的寿命</translation>
    </message>
    <message>
        <source>A usage is a number from 0.</source>
        <translation>用量是不小于 0 的数。</translation>
    </message>
    <message>
        <source>A reliability lies between 0 and 100%.</source>
        <translation>可靠度介于 0 和 100% 之间。</translation>
    </message>
    <message>
        <source>%1, %2 in reserve</source>
        <translation>%1，预留 %2</translation>
    </message>
    <message>
        <source>Failures expected, and mended as they come: %1</source>
        <translation>预计故障次数（随坏随修）：%1</translation>
    </message>
    <message>
        <source>Part&apos;s chance of no failure</source>
        <translation>零件无故障的概率</translation>
    </message>
    <message>
        <source>The document must be workshop, changes, manager, audit, full, system or fits</source>
        <translation>文档必须是 workshop、changes、manager、audit、full、system 或 fits</translation>
    </message>
    <message>
        <source>All the work is planned on time, and within the depot&apos;s limits.</source>
        <translation>全部作业均按时安排，且在车辆段的限额之内。</translation>
    </message>
    <message>
        <source>Spares and human error</source>
        <translation>备件与人为差错</translation>
    </message>
    <message>
        <source>The same vehicle: is a refurbished or a used part good enough?</source>
        <translation>同一辆车：翻新件或拆车件够用吗？</translation>
    </message>
    <message>
        <source>Method, horizon and downtime cost: Liu, Wu and Wu. Component figures are made up, so availability rises from 94.2% to 97.0% here, and to 95.6% in the paper.</source>
        <translation>方法、计划期和停机费用取自 Liu、Wu 和 Wu。部件数据为虚构，因此此处可用度由 94.2% 升至 97.0%，论文中为 95.6%。</translation>
    </message>
    <message>
        <source>Model: Zio and Gholinezhad. The catalogue is made up, so the design is not one of the paper&apos;s.</source>
        <translation>模型取自 Zio 和 Gholinezhad。目录为虚构，因此该设计并非论文中的结果。</translation>
    </message>
    <message>
        <source>Mohril et al., Annexure I. The paper does not name the terrains of its two columns of life factors; 125 h a year is inferred from its results. It has 12 breaks where this has 16, from spare factors and a yearly usage that it does not give.</source>
        <translation>取自 Mohril 等，附录 I。论文未说明两列寿命系数对应的地形；每年 125 h 由其结果推得。论文有 12 次间歇，此处为 16 次，因其备件系数和年用量未给出。</translation>
    </message>
    <message>
        <source>One break, with the cheapest spares that do</source>
        <translation>一次间歇：够用的最便宜备件</translation>
    </message>
    <message>
        <source>One break, within a budget</source>
        <translation>一次间歇：预算之内</translation>
    </message>
    <message>
        <source>Su et al., Tables 1 and 2. The cycle costs 218.4 here and 249.2 in the paper, whose costs do not follow from its own figures.</source>
        <translation>取自 Su 等，表 1 和表 2。此处周期费用为 218.4，论文为 249.2；论文的费用无法由其自身数据得出。</translation>
    </message>
    <message>
        <source>Su et al., Tables 1 and 2. The regions are made up. Acting at 92% costs 912.3 here; the paper acts at 83% for 916.42, by another policy.</source>
        <translation>取自 Su 等，表 1 和表 2。地区为虚构。此处在 92% 时维护，费用 912.3；论文按另一策略在 83% 时维护，费用 916.42。</translation>
    </message>
    <message>
        <source>Three assemblies of the vehicle of Mohril et al. The ages, and the figures for spares and human error, are made up.</source>
        <translation>Mohril 等所述车辆的三个总成。役龄以及备件和人为差错的数据为虚构。</translation>
    </message>
    <message>
        <source>The fit &quot;%1&quot; has several groups, so the table needs a column that names them</source>
        <translation>拟合“%1”有多个组，因此表中需要有一列标明组别</translation>
    </message>
    <message>
        <source>The fit &quot;%1&quot; has these records already</source>
        <translation>拟合“%1”已有这些记录</translation>
    </message>
    <message>
        <source>Spare and work</source>
        <translation>备件与作业</translation>
    </message>
    <message>
        <source>Without any wait for a repairer.</source>
        <translation>不含等待修理人员的时间。</translation>
    </message>
    <message>
        <source>Repairers: %1.</source>
        <translation>修理人数：%1。</translation>
    </message>
    <message>
        <source>Lifetimes, structure, stops and target: Liao et al. Costs and hours are made up. The calendar&apos;s 99.465% is the paper&apos;s 99.46%; its 99.62% rests on data that it does not give.</source>
        <translation>寿命、结构、停修点和目标取自 Liao 等。费用和工时为虚构。定期方案的 99.465% 即论文的 99.46%；论文的 99.62% 依据其未给出的数据。</translation>
    </message>
</context>
</TS>
